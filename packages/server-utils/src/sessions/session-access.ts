import { promisify } from "node:util";
import type { Request, RequestHandler } from "express";
import session, { type CookieOptions } from "express-session";
import { sha256 } from "../secrets.ts";
import type { Backend } from "./backend.ts";
import { readRecord, SESSION_MS, type SessionRecord } from "./session-record.ts";
import { SessionStore } from "./session-store.ts";

export interface SessionAccess<Login, User> {
  load: RequestHandler;
  /** As it was when the request arrived. */
  read(req: Request): SessionRecord<Login, User>;
  /** Runs `work` on the latest stored record, while other requests of this session wait. */
  locked<Result>(
    req: Request,
    work: (record: SessionRecord<Login, User>) => Promise<Result>,
  ): Promise<Result>;
  save(req: Request, record: SessionRecord<Login, User>): Promise<void>;
  /** Moves the session to a new id, and ends the old one. */
  renew(req: Request): Promise<void>;
  end(req: Request): Promise<void>;
}

interface Options {
  name: string;
  secret: string;
  origin: URL;
  backend: Backend;
}

/** In an app that already runs express-session, that session is used, and its data is kept. */
export function sessionAccess<Login, User>(options: Options): SessionAccess<Login, User> {
  const { name, secret, origin, backend } = options;
  const store = new SessionStore(backend, name);
  const secure = origin.protocol === "https:";
  // Cookies ignore ports, so the name holds ours. `__Host-` keeps other subdomains from setting it.
  const cookieName = [secure ? `__Host-${name}` : name, origin.port].filter(Boolean).join(".");
  // Lax, because Strict would hold the cookie back when the provider redirects to us.
  const cookie = { httpOnly: true, sameSite: "lax", secure, path: "/" } satisfies CookieOptions;

  async function renew(req: Request): Promise<void> {
    const {
      cookie: _cookie,
      [name]: _ours,
      ...others
    }: Record<string, unknown> = { ...req.session };
    await promisify(req.session.regenerate).call(req.session);
    Object.assign(req.session, others);
  }

  return {
    load: session({
      name: cookieName,
      secret,
      store,
      cookie: { ...cookie, maxAge: SESSION_MS },
      proxy: secure,
      resave: false,
      saveUninitialized: false,
    }),
    read: (req) => readRecord(req.session, name),
    locked: (req, work) =>
      backend.lock(sha256(req.sessionID), async () => {
        const latest = await promisify(req.sessionStore.get).call(req.sessionStore, req.sessionID);
        return work(readRecord(latest, name));
      }),
    async save(req, record) {
      Object.assign(req.session, { [name]: record });
      await promisify(req.session.save).call(req.session);
    },
    renew,
    async end(req) {
      if (!Object.is(req.sessionStore, store)) return renew(req);
      await promisify(req.session.destroy).call(req.session);
      req.res?.clearCookie(cookieName, cookie);
    },
  };
}
