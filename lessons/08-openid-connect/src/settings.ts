import { type Env, parseSettings, setting } from "@oauth-lessons/server-utils";
import { loginSettings, type SessionSettings } from "@oauth-lessons/server-utils/sessions";

const GOOGLE = "https://accounts.google.com";

export interface Settings extends SessionSettings {
  issuer: string;
  /** A second spelling that the issuer uses in ID tokens. */
  issuerAlias?: string | undefined;
  clientId: string;
  /** Absent for a public client. */
  clientSecret?: string | undefined;
  scopes: string;
}

export function readSettings(env: Env): Settings {
  const values = parseSettings(env, {
    ISSUER: setting.issuer.default(GOOGLE),
    ISSUER_ALIAS: setting.text.optional(),
    CLIENT_ID: setting.text.describe("The issuer gives you one when you register the app."),
    CLIENT_SECRET: setting.text.optional(),
    SCOPES: setting.scopes
      .refine((scopes) => scopes.split(" ").includes("openid"), "must include openid.")
      .default("openid profile email"),
    ...loginSettings(env, 3008),
  });
  return {
    issuer: values.ISSUER,
    // Google documents both spellings.
    issuerAlias:
      values.ISSUER_ALIAS ?? (values.ISSUER === GOOGLE ? "accounts.google.com" : undefined),
    clientId: values.CLIENT_ID,
    clientSecret: values.CLIENT_SECRET,
    scopes: values.SCOPES,
    redirectUri: values.REDIRECT_URI,
    sessionSecret: values.SESSION_SECRET,
    redisUrl: values.REDIS_URL,
  };
}
