import type { Html } from "@oauth-lessons/server-utils";
import type { Configuration } from "oidc-provider";
import type { Config } from "./config/schema.ts";
import type { Keys } from "./keys.ts";
import type { Store } from "./store/store.ts";

export const DEFAULT_PATHS = {
  discovery: "/.well-known/openid-configuration",
  metadata: "/.well-known/oauth-authorization-server",
  jwks: "/jwks",
  authorization: "/authorize",
  token: "/token",
  userinfo: "/userinfo",
  introspection: "/introspect",
  revocation: "/revoke",
  end_session: "/logout",
};

export type Paths = Partial<typeof DEFAULT_PATHS>;

/** As much of pino as this package calls. */
export type Log = Record<"info" | "warn" | "error", (fields: object, message: string) => void>;

export interface AuthServerOptions {
  /** The server's public address. The router must be mounted at its path. */
  issuer: string;
  config: Config;
  keys: Keys;
  store: Store;
  log: Log;
  /** Where the same router also answers behind mutual TLS. */
  mtlsUrl?: string | undefined;
  /** Only the endpoints named here are served. The default is all of them. */
  paths?: Paths | undefined;
  /** Shown at the foot of every page. */
  notice?: Html | undefined;
  /** Replaces these of the engine's settings. */
  engine?: Pick<Configuration, "issueRefreshToken" | "rotateRefreshToken" | "expiresWithSession">;
}

/** The issuer may end in a slash, and is compared exactly. Addresses below it have just one. */
export function below(base: string, path: string): string {
  return `${base.replace(/\/$/, "")}${path}`;
}
