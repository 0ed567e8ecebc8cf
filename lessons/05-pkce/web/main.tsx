import { Card, Loaded, Rows, renderPage, ServerLogin, useBackEnd } from "@oauth-lessons/ui";
import type { ReactNode } from "react";
import type { Post, Profile } from "../src/api.ts";

function Posts(): ReactNode {
  const load = useBackEnd<{ posts: Post[] }>("api/posts");
  return (
    <Card title="Recent posts">
      <Loaded load={load}>
        {({ posts }) => (
          <Rows
            empty="No posts yet."
            rows={posts.map(({ id, text, created_at }) => ({
              id,
              text,
              detail: created_at?.slice(0, 10),
            }))}
          />
        )}
      </Loaded>
    </Card>
  );
}

renderPage({
  kicker: "Lesson 05",
  title: "PKCE",
  intro: "A one-time secret ties each authorization code to the login that asked for it.",
  children: (
    <ServerLogin<Profile>
      provider="X"
      steps={[
        "The server makes a random verifier, and sends you to X with its hash.",
        "You approve, and X sends you back with a code.",
        "The server trades the code and the verifier for tokens, and keeps them.",
      ]}
      describe={({ name, username }) => ({ name, detail: `@${username}` })}
    >
      {() => <Posts />}
    </ServerLogin>
  ),
});
