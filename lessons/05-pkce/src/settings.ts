import { type Env, parseSettings, setting } from "@oauth-lessons/server-utils";
import { loginSettings, type SessionSettings } from "@oauth-lessons/server-utils/sessions";

export interface Settings extends SessionSettings {
  clientId: string;
  /** Absent for a public client. */
  clientSecret?: string | undefined;
  scopes: string;
  authorizeUrl: string;
  tokenUrl: string;
  revokeUrl: string;
  apiUrl: string;
}

export function readSettings(env: Env): Settings {
  const values = parseSettings(env, {
    CLIENT_ID: setting.text.describe("It is the OAuth 2.0 Client ID of your app at console.x.com."),
    CLIENT_SECRET: setting.text.optional(),
    SCOPES: setting.scopes.default("tweet.read users.read offline.access"),
    AUTHORIZE_URL: setting.url.default("https://x.com/i/oauth2/authorize"),
    TOKEN_URL: setting.url.default("https://api.x.com/2/oauth2/token"),
    REVOKE_URL: setting.url.optional(),
    API_URL: setting.baseUrl.default("https://api.x.com/2"),
    ...loginSettings(env, 3005),
  });
  return {
    clientId: values.CLIENT_ID,
    clientSecret: values.CLIENT_SECRET,
    scopes: values.SCOPES,
    authorizeUrl: values.AUTHORIZE_URL,
    tokenUrl: values.TOKEN_URL,
    // Beside the token endpoint, so that another provider's tokens are never sent to X.
    revokeUrl: values.REVOKE_URL ?? new URL("revoke", values.TOKEN_URL).href,
    apiUrl: values.API_URL,
    redirectUri: values.REDIRECT_URI,
    sessionSecret: values.SESSION_SECRET,
    redisUrl: values.REDIS_URL,
  };
}
