import { type Env, parseSettings, setting } from "@oauth-lessons/server-utils";
import { loginSettings, type SessionSettings } from "@oauth-lessons/server-utils/sessions";

export interface Settings extends SessionSettings {
  clientId: string;
  clientSecret: string;
  scopes: string;
  authorizeUrl: string;
  tokenUrl: string;
  apiUrl: string;
}

export function readSettings(env: Env): Settings {
  const fromDashboard = setting.text.describe("Your app's page at developer.spotify.com has it.");
  const values = parseSettings(env, {
    CLIENT_ID: fromDashboard,
    CLIENT_SECRET: fromDashboard,
    SCOPES: setting.scopes.default("playlist-read-private playlist-read-collaborative"),
    AUTHORIZE_URL: setting.url.default("https://accounts.spotify.com/authorize"),
    TOKEN_URL: setting.url.default("https://accounts.spotify.com/api/token"),
    API_URL: setting.baseUrl.default("https://api.spotify.com/v1"),
    ...loginSettings(env, 3004),
  });
  return {
    clientId: values.CLIENT_ID,
    clientSecret: values.CLIENT_SECRET,
    scopes: values.SCOPES,
    authorizeUrl: values.AUTHORIZE_URL,
    tokenUrl: values.TOKEN_URL,
    apiUrl: values.API_URL,
    redirectUri: values.REDIRECT_URI,
    sessionSecret: values.SESSION_SECRET,
    redisUrl: values.REDIS_URL,
  };
}
