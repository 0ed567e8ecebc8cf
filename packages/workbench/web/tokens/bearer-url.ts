import type { About } from "../../src/server/about.ts";
import type { Exchange } from "../../src/traffic/types.ts";
import type { Step } from "../try/steps.ts";

/** An address that takes a Bearer token: the last that was sent one, or the chapter's first. */
export function findBearerUrl(exchanges: Exchange[], steps: Step[], about: About): string {
  const sent = exchanges.findLast(
    ({ request }) =>
      request.method === "GET" && /^bearer /i.test(request.headers.authorization ?? ""),
  );
  const gets = steps.map((step) => step.command).filter((command) => !/ -[dX] /.test(command));
  const command = gets.find((it) => it.includes("Bearer")) ?? "";
  return sent?.request.url ?? /http:\/\/[^\s"']+/.exec(command)?.[0] ?? `${about.url}/`;
}
