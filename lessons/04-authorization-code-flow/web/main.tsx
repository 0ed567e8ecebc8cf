import { Card, Loaded, Rows, renderPage, ServerLogin, useBackEnd } from "@oauth-lessons/ui";
import type { ReactNode } from "react";
import type { Playlists, Profile } from "../src/api.ts";

function countTracks(total: number | null | undefined): string | undefined {
  return typeof total === "number" ? `${total} ${total === 1 ? "track" : "tracks"}` : undefined;
}

function PlaylistCard(): ReactNode {
  const load = useBackEnd<Playlists>("api/playlists");
  return (
    <Card title="Playlists">
      <Loaded load={load}>
        {({ playlists, complete }) => (
          <>
            {!complete && <p className="muted">Only the first {playlists.length} are shown.</p>}
            <Rows
              empty="No playlists yet."
              rows={playlists.map(({ id, name, total }) => ({
                id,
                text: name,
                detail: countTracks(total),
              }))}
            />
          </>
        )}
      </Loaded>
    </Card>
  );
}

renderPage({
  kicker: "Lesson 04",
  title: "Authorization code flow",
  intro: "This app reads your playlists without ever seeing your password.",
  children: (
    <ServerLogin<Profile>
      provider="Spotify"
      steps={[
        "The server remembers a random state, and sends you to Spotify.",
        "You approve, and Spotify sends you back with a code.",
        "The server trades the code for tokens, and keeps them.",
      ]}
      describe={({ id, display_name }) => ({ name: display_name || id, detail: id })}
    >
      {() => <PlaylistCard />}
    </ServerLogin>
  ),
});
