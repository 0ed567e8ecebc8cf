import { unwatchFile, watchFile } from "node:fs";
import {
  type AuthServer,
  createAuthServer,
  createKeysIfMissing,
  createMemoryStore,
  createRedisStore,
  type Log,
  type PageOptions,
  readKeys,
} from "@oauth-lessons/auth-server";
import { Router } from "express";
import type { Settings } from "./settings.ts";

export interface AuthRouter extends Router, Pick<AuthServer, "shortcut"> {
  close(): Promise<void>;
}

/** The whole server. Mount it at the issuer's path. */
export async function createRouter(
  settings: Settings,
  log: Log = console,
  pages: PageOptions = {},
): Promise<AuthRouter> {
  const { issuer, config, keysPath, redisUrl } = settings;

  // Keys outlive the process. New ones at each start would make every JWT unverifiable.
  await createKeysIfMissing(keysPath);

  // Everything else that the server remembers is in the store, rate limits too. Processes that
  // share the keys and a Redis are one server.
  const store = redisUrl ? createRedisStore({ url: redisUrl, issuer }) : createMemoryStore();

  async function build(): Promise<AuthServer> {
    const { signing, cookieSecret } = readKeys(keysPath);
    return createAuthServer({
      issuer,
      config,
      keys: { signing, cookieSecret: settings.cookieSecret ?? cookieSecret },
      store,
      log,
      mtlsUrl: settings.mtls?.url,
      management: true,
      ...pages,
    });
  }

  // A rotation needs no restart: a new server takes over the same store, so nobody is signed out.
  async function reloadKeys(): Promise<void> {
    try {
      current = await build();
      log.info({ path: keysPath }, "keys reloaded");
    } catch (error) {
      log.error({ reason: String(error) }, "the keys file is unusable, so the old keys stay");
    }
  }

  async function close(): Promise<void> {
    unwatchFile(keysPath, reloadKeys);
    await store.close();
  }

  watchFile(keysPath, { interval: 1000, persistent: false }, reloadKeys);
  let current = await build().catch(async (error: unknown) => {
    await close();
    throw error;
  });

  const router = Router().use((req, res, next) => current.router(req, res, next));
  const shortcut: AuthServer["shortcut"] = (req, res, address) =>
    current.shortcut(req, res, address);
  return Object.assign(router, { shortcut, close });
}
