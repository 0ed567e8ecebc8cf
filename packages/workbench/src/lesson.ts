import type { Dialect, LocalProvider } from "@oauth-lessons/local-provider/types";
import type { CreateApp, Env } from "@oauth-lessons/server-utils";

/** What a `dev.ts` says about its lesson. */
export interface Lesson {
  /** The lesson's folder name. Its number gives the default ports. */
  name: string;
  createApp: CreateApp;
  /** The stand-in to start when the settings name no real provider. */
  provider?: Dialect | ((env: Env) => Dialect);
  /** Demo values for settings that are unset. `env.PORT` is the real port by then. */
  defaults?: Env | ((env: Env) => Env | Promise<Env>);
  hostname?: "127.0.0.1" | "localhost";
}

export interface RunningLesson {
  url: string;
  /** The settings that the lesson was given, the local provider's among them. */
  env: Env;
  /** Absent when the lesson has none, or talks to the real one. */
  provider: LocalProvider | undefined;
  /** "Spotify", whether real or a stand-in. */
  providerName: string | undefined;
  close(): Promise<void>;
}
