import { z } from "zod";
import type { Env } from "../settings/env.ts";
import { setting } from "../settings/setting.ts";

export interface SessionSettings {
  /** Decides the cookie too: `Secure` when it is HTTPS. */
  redirectUri: string;
  sessionSecret: string;
  /** Without it, sessions live in this process's memory. */
  redisUrl?: string | undefined;
}

interface LoginShape {
  REDIRECT_URI: z.ZodType<string>;
  SESSION_SECRET: z.ZodType<string>;
  REDIS_URL: z.ZodType<string | undefined>;
}

/** The settings of every app that logs people in on its server, for `parseSettings`. */
export function loginSettings(env: Env, defaultPort: number): LoginShape {
  const port = setting.port.safeParse(env.PORT?.trim()).data ?? defaultPort;
  return {
    REDIRECT_URI: setting.url.default(`http://127.0.0.1:${port}/api/callback`),
    SESSION_SECRET: setting.secret,
    REDIS_URL: z.optional(setting.redisUrl),
  };
}
