import type { About } from "../../src/server/about.ts";
import type { Exchange } from "../../src/traffic/types.ts";
import type { Step } from "../try/steps.ts";

/** An address that takes a Bearer token: the last that was sent one, or the chapter's first. */
export function findBearerUrl(exchanges: Exchange[], steps: Step[], about: About): string {
  const sent = exchanges.findLast(
    ({ request }) =>
      request.method === "GET" && /^bearer /i.test(request.headers.authorization ?? ""),
  );
  const command = steps.find((step) => step.command.includes("Bearer"))?.command ?? "";
  return sent?.request.url ?? /http:\/\/[^\s"']+/.exec(command)?.[0] ?? `${about.url}/`;
}
