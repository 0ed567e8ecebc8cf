import {
  type ClientCredentials,
  type Env,
  parseSettings,
  setting,
} from "@oauth-lessons/server-utils";

export interface Settings {
  issuer: string;
  /** This API's own name at the issuer. */
  audience: string;
  /** What this API introspects with. */
  client?: ClientCredentials | undefined;
}

export function readSettings(env: Env): Settings {
  // Both or neither.
  const hasClient = env.CLIENT_ID?.trim() || env.CLIENT_SECRET?.trim();
  const credential = hasClient ? setting.text : setting.text.optional();
  const { ISSUER, AUDIENCE, CLIENT_ID, CLIENT_SECRET } = parseSettings(env, {
    ISSUER: setting.issuer,
    AUDIENCE: setting.text.describe("It is this API's identifier at the issuer: the tokens' aud."),
    CLIENT_ID: credential,
    CLIENT_SECRET: credential,
  });
  const client =
    CLIENT_ID && CLIENT_SECRET ? { client_id: CLIENT_ID, client_secret: CLIENT_SECRET } : undefined;
  return { issuer: ISSUER, audience: AUDIENCE, client };
}
