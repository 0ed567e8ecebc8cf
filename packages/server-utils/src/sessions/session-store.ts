import { type SessionData, Store } from "express-session";
import { sha256 } from "../secrets.ts";
import type { Backend } from "./backend.ts";
import { LOGIN_MS, readRecord } from "./session-record.ts";

type Done<Result = never> = (error?: unknown, result?: Result) => void;

/** express-session's view of a backend. An abandoned login is kept for minutes, not a day. */
export class SessionStore extends Store {
  readonly #backend: Backend;
  readonly #name: string;

  constructor(backend: Backend, name: string) {
    super();
    this.#backend = backend;
    this.#name = name;
  }

  get(id: string, done: Done<SessionData | null>): void {
    const reading = this.#backend.get(keyFor(id)).then((json) => JSON.parse(json ?? "null"));
    reading.then((session) => done(null, session), done);
  }

  set(id: string, session: SessionData, done?: Done): void {
    const { signedIn } = readRecord(session, this.#name);
    const forMs = Math.max(LOGIN_MS, (signedIn?.expiresAt ?? 0) - Date.now());
    const keep = { forMs, anonymous: !signedIn };
    this.#backend.set(keyFor(id), JSON.stringify(session), keep).then(() => done?.(), done);
  }

  destroy(id: string, done?: Done): void {
    this.#backend.delete(keyFor(id)).then(() => done?.(), done);
  }
}

function keyFor(id: string): string {
  return `session:${sha256(id)}`;
}
