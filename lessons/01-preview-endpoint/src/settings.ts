import { type Env, parseSettings, setting } from "@oauth-lessons/server-utils";

export interface Settings {
  username: string;
  password: string;
  /** Seconds. */
  tokenTtl: number;
}

export function readSettings(env: Env): Settings {
  const { DEMO_USERNAME, DEMO_PASSWORD, TOKEN_TTL } = parseSettings(env, {
    DEMO_USERNAME: setting.text.regex(/^[^:]*$/, "cannot hold a colon: Basic splits there."),
    DEMO_PASSWORD: setting.text,
    TOKEN_TTL: setting.seconds.default(900),
  });
  // The same Unicode spelling that readBasic gives, so that "café" equals "café".
  return {
    username: DEMO_USERNAME.normalize(),
    password: DEMO_PASSWORD.normalize(),
    tokenTtl: TOKEN_TTL,
  };
}
