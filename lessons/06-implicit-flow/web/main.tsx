import {
  Card,
  Facts,
  Loaded,
  LoginCard,
  ProfileCard,
  renderPage,
  useBackEnd,
  useLoad,
  Waiting,
} from "@oauth-lessons/ui";
import type { ReactNode } from "react";
import type { Settings } from "../src/settings.ts";
import { getAccount } from "./api.ts";
import { type Login, useImplicitLogin } from "./flow.ts";

const STEPS = [
  "This page remembers a random state, and sends you to Twitch.",
  "You approve, and Twitch sends you back with the token in the address.",
  "The page wipes the address, checks the token, and keeps it until you reload.",
];

function Account({
  settings,
  login,
  token,
}: {
  settings: Settings;
  login: Login;
  token: string;
}): ReactNode {
  const load = useLoad(() =>
    getAccount(settings, token).catch((error: unknown) => {
      login.noticeError(error);
      throw error;
    }),
  );
  const user = load.value?.user;
  return (
    <>
      <ProfileCard
        name={user?.display_name ?? "Logged in"}
        detail={user?.email ?? user?.login}
        onLogOut={login.logOut}
      />
      <Card title="Channel">
        <Loaded load={load}>
          {({ channel }) => (
            <Facts
              facts={{
                Title: channel?.title || "Nothing streamed yet",
                Category: channel?.game_name,
                Language: channel?.broadcaster_language,
              }}
            />
          )}
        </Loaded>
        {load.value && (
          <button type="button" className="quiet" onClick={load.retry}>
            Fetch again
          </button>
        )}
      </Card>
    </>
  );
}

function App({ settings }: { settings: Settings }): ReactNode {
  const login = useImplicitLogin(settings);
  if (login.waiting) return <Waiting />;
  if (login.access_token)
    return <Account settings={settings} login={login} token={login.access_token} />;
  return (
    <LoginCard provider="Twitch" steps={STEPS} problem={login.problem} onLogIn={login.logIn} />
  );
}

function WithSettings(): ReactNode {
  const load = useBackEnd<Settings>("settings.json");
  return <Loaded load={load}>{(settings) => <App settings={settings} />}</Loaded>;
}

renderPage({
  kicker: "Lesson 06",
  title: "Implicit flow",
  intro:
    "The token comes straight to the page. Learn to recognise this flow; build lesson 09 instead.",
  children: <WithSettings />,
});
