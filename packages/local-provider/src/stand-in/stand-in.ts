import { randomBytes } from "node:crypto";
import {
  type Algorithm,
  type AuthServer,
  type AuthServerOptions,
  type ConfigInput,
  createAuthServer,
  createMemoryStore,
  createMutualTlsServer,
  generateSigningKey,
  type Keys,
  type Kind,
  type Log,
  type MutualTls,
  parseConfig,
  type Store,
} from "@oauth-lessons/auth-server";
import { errorHandler, html, listen, notFound, sendPage } from "@oauth-lessons/server-utils";
import express, { Router } from "express";
import { DEMO_ACCOUNTS, DEMO_USERS, noticeFor } from "../demo.ts";
import type { DialectOptions, LocalProvider } from "../types.ts";
import { WHAT_IFS, type WhatIfId } from "./what-ifs.ts";

/** What a dialect has to work with. */
export interface Kit extends AuthServer {
  url: string;
  store: Store;
  keys: Keys;
  /** True once after the what-if was arranged. */
  happens(id: WhatIfId): boolean;
}

export interface StandIn extends Pick<AuthServerOptions, "paths" | "engine"> {
  name: string;
  config: Omit<ConfigInput, "version" | "name" | "users">;
  /** RSA keys are slow to make, so only a provider that needs RS256 asks for one. */
  algorithm?: Algorithm;
  /** Adds the provider's own routes, which come first, and adjusts the engine's replies. */
  speak(router: Router, kit: Kit): void;
  env(url: string): Record<string, string>;
  whatIfs: WhatIfId[];
  /** How to see a what-if in this provider's lesson, where that is not the usual way. */
  next?(id: WhatIfId): string;
  /** Adds a second listener, for mutual TLS. */
  tls?: MutualTls;
}

const log: Log = {
  info: () => {},
  warn: () => {},
  error: (fields, message) => console.error(`Local provider: ${message}`, fields),
};

/** Runs auth-server on loopback, dressed as one provider. */
export async function startStandIn(
  options: DialectOptions,
  standIn: StandIn,
): Promise<LocalProvider> {
  const { name, paths, engine, tls, algorithm = "ES256" } = standIn;
  const hasUsers = standIn.config.clients.some((client) => client.redirect_uris);
  const config = parseConfig(
    {
      ...standIn.config,
      version: 1,
      name: `Local stand-in for ${name}`,
      users: hasUsers ? DEMO_USERS : [],
      // The passwords are printed on the page, so there is nothing to guess.
      rate_limits: { logins_per_minute: 1e6, wrong_passwords: 1e3, wrong_passwords_per_user: 1e3 },
    },
    "The local provider",
  );
  const store = createMemoryStore();
  let keys = {
    signing: [await generateSigningKey(algorithm)],
    cookieSecret: randomBytes(32).toString("hex"),
  };
  const arranged = new Set<WhatIfId>();
  const accounts = hasUsers ? DEMO_ACCOUNTS : [];
  const notice = noticeFor(name, accounts);

  const app = express().disable("x-powered-by").disable("etag");
  const listening = await listen(app, { port: options.port, portSetting: "PROVIDER_PORT" });
  const url = `http://${options.hostname}:${listening.port}`;

  const mutual = tls && (await listen(createMutualTlsServer(tls, app), { port: 0 }));
  const mtlsUrl = mutual && `https://${options.hostname}:${mutual.port}`;

  async function build(): Promise<Router> {
    const server = await createAuthServer({
      issuer: url,
      mtlsUrl,
      config,
      keys,
      store,
      log,
      paths,
      engine,
      notice,
    });
    const router = Router();
    standIn.speak(router, { ...server, url, store, keys, happens: (id) => arranged.delete(id) });
    return router.use(server.router);
  }
  let current = await build();

  app.get("/", (_req, res) => {
    const body = html`<h1>${config.name}</h1>
      <p>The lesson is at <a href="${options.lessonUrl}">${options.lessonUrl}</a>.</p>${notice}`;
    sendPage(res, { title: config.name, body });
  });
  app.use((req, res, next) => current(req, res, next));
  app.use(notFound, errorHandler());

  const atOnce: Partial<Record<WhatIfId, () => Promise<void>>> = {
    "token-expired": () => forget(store, ["AccessToken", "ClientCredentials"]),
    "grant-revoked": () => forget(store, ["Grant"]),
    // With no warning: the new key is published and signs from the same moment.
    async "rotated-key"() {
      keys = {
        ...keys,
        signing: [await generateSigningKey(algorithm), ...keys.signing.slice(0, 4)],
      };
      current = await build();
    },
  };
  return {
    url,
    env: standIn.env(url),
    accounts,
    whatIfs: standIn.whatIfs.map((id) => {
      const [title, usually] = WHAT_IFS[id];
      const next = standIn.next?.(id) ?? usually;
      return { id, title, next, arrange: atOnce[id] ?? (() => void arranged.add(id)) };
    }),
    close: async () => void (await Promise.all([listening.close(), mutual?.close()])),
  };
}

async function forget(store: Store, kinds: Kind[]): Promise<void> {
  for (const kind of kinds) {
    for (const { id } of await store.list(kind, { limit: Infinity })) await store.delete(kind, id);
  }
}
