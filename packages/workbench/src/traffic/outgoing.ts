import { AsyncLocalStorage } from "node:async_hooks";
import http, { type ClientRequest } from "node:http";
import https from "node:https";
import { syncBuiltinESMExports } from "node:module";
import { type Watcher, watchFetch } from "./watch-fetch.ts";
import { watchClientRequest } from "./watch-node.ts";

// The local provider shares this process and its `fetch`. Only work that began in the lesson has
// a watcher here.
const current = new AsyncLocalStorage<Watcher>();
let installed = false;

/** Shows `watcher` every request that `work` sends, now or in anything that it sets off. */
export function watchOutgoing<Result>(watcher: Watcher, work: () => Result): Result {
  if (!installed) install();
  return current.run(watcher, work);
}

function install(): void {
  installed = true;
  globalThis.fetch = watchFetch(globalThis.fetch, () => current.getStore());
  for (const client of [http, https]) {
    const request = client.request as (...args: unknown[]) => ClientRequest;
    client.request = (...args: unknown[]): ClientRequest => {
      const req = request(...args);
      const changed = current.getStore()?.(watchClientRequest(req, () => changed?.()));
      return req;
    };
  }
  // For code that wrote `import { request } from "node:https"`.
  syncBuiltinESMExports();
}
