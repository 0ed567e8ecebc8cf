import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { basename, dirname } from "node:path";
import { SettingsError } from "@oauth-lessons/server-utils";

import { type Logger, pino } from "pino";
import { createStream, type RotatingFileStream } from "rotating-file-stream";
import type { Settings } from "./settings.ts";

export interface Logging {
  log: Logger;
  /** Gives the request an id, which every line written on its behalf carries. */
  logRequest(req: IncomingMessage, res: ServerResponse, ip: string, answer: () => void): void;
  close(): Promise<void>;
}

/** One JSON object a line: on standard output, or in a file that is rotated. */
export function createLogging({ logLevel, logPath }: Settings): Logging {
  const requestId = new AsyncLocalStorage<string>();
  const file = logPath ? openRotated(logPath) : undefined;
  const log = pino({ level: logLevel, mixin: () => ({ request_id: requestId.getStore() }) }, file);

  const logRequest: Logging["logRequest"] = (req, res, ip, answer) => {
    // A proxy's id is kept, so that its log and ours can be joined.
    const given = String(req.headers["x-request-id"] ?? "");
    const id = /^[\w-]{1,64}$/.test(given) ? given : randomUUID();
    res.setHeader("X-Request-Id", id);

    // Never the query, a header or the body: codes, tokens and secrets travel there.
    const { method, url = "" } = req;
    const [path] = url.slice(0, 200).split("?");
    const started = performance.now();
    res.once("close", () => {
      const ms = Math.round(performance.now() - started);
      const status = res.writableEnded ? res.statusCode : "aborted";
      log.info({ request_id: id, method, path, status, ms, ip }, "request");
    });
    requestId.run(id, answer);
  };

  const close = (): Promise<void> => new Promise((done) => (file ? file.end(done) : done()));
  return { log, logRequest, close };
}

/** At most ten old files of 10 MB, named `<file>.1` to `<file>.10`, newest first. */
function openRotated(path: string): RotatingFileStream {
  try {
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, "");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new SettingsError([`${path} cannot be written (${code}). Check LOG_PATH.`]);
  }
  const file = createStream(basename(path), { path: dirname(path), size: "10M", rotate: 10 });
  // A full disk should cost the log, and not the server.
  return file.on("error", (error) => console.error(`Cannot write ${path}: ${error.message}`));
}
