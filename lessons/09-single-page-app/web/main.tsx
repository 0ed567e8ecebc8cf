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
import { z } from "zod";
import type { Settings } from "../src/settings.ts";
import type { Session } from "./session.ts";
import { type Login, useLogin } from "./use-login.ts";

const STEPS = [
  "This page makes a random verifier, and sends you to the issuer with its hash.",
  "You approve, and the issuer sends you back with a code.",
  "The page trades the code for tokens, and keeps them until you reload.",
];

const anyFields = z.unknown().transform((reply): Record<string, string> => {
  const fields = Object.entries(typeof reply === "object" && reply ? reply : { reply });
  const asText = (value: unknown): string =>
    typeof value === "string" ? value : JSON.stringify(value);
  return Object.fromEntries(fields.map(([name, value]) => [name, asText(value)]));
});

function Account({ login, session }: { login: Login; session: Session }): ReactNode {
  const load = useLoad(() =>
    session.callApi(anyFields).catch((error: unknown) => {
      login.noticeError(error);
      throw error;
    }),
  );
  return (
    <>
      <ProfileCard
        name={load.value?.name ?? "Logged in"}
        detail={load.value?.email}
        onLogOut={login.logOut}
      />
      <Card title="What the API answered">
        <Loaded load={load}>{(reply) => <Facts facts={reply} />}</Loaded>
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
  const login = useLogin(settings);
  if (login.waiting) return <Waiting />;
  if (login.session) return <Account login={login} session={login.session} />;
  const { host } = new URL(settings.issuer);
  return <LoginCard provider={host} steps={STEPS} problem={login.problem} onLogIn={login.logIn} />;
}

function WithSettings(): ReactNode {
  const load = useBackEnd<Settings>("settings.json");
  return <Loaded load={load}>{(settings) => <App settings={settings} />}</Loaded>;
}

renderPage({
  kicker: "Lesson 09",
  title: "Single-page app",
  intro: "The code flow with PKCE, all in the page. No server of ours ever sees a token.",
  children: <WithSettings />,
});
