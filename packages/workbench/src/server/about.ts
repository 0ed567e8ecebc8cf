import type { Account, Setup } from "../lesson.ts";
import type { Privacy } from "../traffic/mask.ts";

/** What the workbench's page is told about its lesson. It holds no real secret. */
export interface About {
  name: string;
  url: string;
  /** Absent for a lesson that calls nobody. */
  provider?: { name: string; local: boolean; url?: string | undefined } | undefined;
  accounts: Account[];
  /** The demo client. */
  client?: { id: string; secret?: string | undefined } | undefined;
  whatIfs: { id: string; title: string; next: string }[];
  /** The course home, when that started this lesson. */
  home?: string | undefined;
}

const SECRET_SETTING = /^(\w+_SECRET|SECRET|DEMO_PASSWORD|PRIVATE_KEY|TLS_KEY|REDIS_URL)$/;
/** Settings that make a lesson's own tokens real: they sign them, or say who gets one. */
const ISSUING_SETTING =
  /^(SECRET|CLIENT_SECRET|DEMO_PASSWORD|(PRIVATE|PUBLIC)_KEY(_PATH)?|(USERS|CONFIG|KEYS)_PATH)$/;

export function describeLesson(setup: Setup): About {
  const { lesson, url, env, ownEnv, provider, providerName } = setup;
  const demo = (name: string): string | undefined => (ownEnv[name] ? undefined : env[name]);
  const id = demo("CLIENT_ID");
  const password = demo("DEMO_PASSWORD");
  const ownAccounts = privacyOf(setup).tokensAreReal ? [] : (lesson.accounts ?? []);
  const providerUrl = provider?.url ?? env.ISSUER ?? env.TOKEN_URL ?? env.AUTHORIZE_URL;

  return {
    name: lesson.name,
    url,
    provider: providerName
      ? { name: providerName, local: Boolean(provider), url: URL.parse(providerUrl ?? "")?.origin }
      : undefined,
    accounts: password
      ? [{ username: env.DEMO_USERNAME ?? "", password }]
      : (provider?.accounts ?? ownAccounts),
    client: id ? { id, secret: demo("CLIENT_SECRET") } : undefined,
    whatIfs: provider?.whatIfs.map(({ id, title, next }) => ({ id, title, next })) ?? [],
    home: URL.parse(ownEnv.COURSE_HOME ?? "")?.origin,
  };
}

export function privacyOf({ lesson, ownEnv, provider, providerName }: Setup): Privacy {
  const names = Object.keys(ownEnv);
  return {
    cookiePrefix: `${lesson.name}.`,
    ownSecrets: names.flatMap((name) => (SECRET_SETTING.test(name) && ownEnv[name]) || []),
    tokensAreReal: providerName ? !provider : names.some((name) => ISSUING_SETTING.test(name)),
  };
}
