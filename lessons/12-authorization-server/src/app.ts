import { createMutualTlsServer, type PageOptions } from "@oauth-lessons/auth-server";
import { createLessonApp, type Env, type Listening, listen } from "@oauth-lessons/server-utils";
import { type Express, Router } from "express";
import { createRouter } from "./flow.ts";
import { createLogging } from "./logging.ts";
import { readSettings } from "./settings.ts";

export interface App extends Express {
  /** Call it once the port is closed. */
  close(): Promise<void>;
}

export async function createApp(env: Env, pages?: PageOptions): Promise<App> {
  const settings = readSettings(env);
  const { log, logRequests, close: closeLog } = createLogging(settings);
  const server = await createRouter(settings, log, pages);

  const base = new URL(settings.issuer).pathname.replace(/\/$/, "");
  const router = Router()
    .use(logRequests)
    .use(base || "/", server);
  router.get("/", (_req, res) => res.redirect(`${base}/api/routes`));
  const app = createLessonApp({ env, router }).disable("etag");

  let mutual: Listening | undefined;
  if (settings.mtls) {
    const { host, port, cert, key, ca } = settings.mtls;
    mutual = await listen(createMutualTlsServer({ cert, key, ca }, app), {
      host,
      port,
      portSetting: "MTLS_PORT",
    });
  }

  async function close(): Promise<void> {
    await mutual?.close(5000);
    await server.close();
    log.info("stopped");
    await closeLog();
  }
  return Object.assign(app, { close });
}
