import type { HttpReply, HttpRequest } from "../../src/traffic/types.ts";
import { asText, jsonOf } from "../traffic/fields.ts";
import { readCurl } from "./read-curl.ts";
import { NeedsTerminal, readPipeline, type Variables } from "./words.ts";

export interface Command {
  /** Absent for a plain `NAME=value`. */
  request?: HttpRequest;
  /** The variable to set, and how to get its value out of the reply's body. */
  keep?: { name: string; from(body: string): string | undefined };
}

export interface Ran {
  reply?: HttpReply | undefined;
  kept?: { name: string; value: string | undefined } | undefined;
}

/** Reads `curl …`, `NAME=$(curl … | node -p '….field')` or `NAME=value`. */
export function readCommand(text: string, variables: Variables): Command {
  const [, name, captured, plain] = /^(\w+)=(?:\$\((.*)\)|(.*))$/s.exec(text.trim()) ?? [];
  const [[program = "", ...args] = [], ...filters] = readPipeline(
    captured ?? plain ?? text,
    variables,
  );
  if (name && plain !== undefined) {
    if (args.length > 0) throw new NeedsTerminal(args[0] ?? "");
    return { keep: { name, from: () => program } };
  }
  if (program !== "curl") throw new NeedsTerminal(program || "an empty line");
  // A filter that only trims the output is left out: the whole reply is shown.
  return { request: readCurl(args), keep: name ? { name, from: readFilter(filters) } : undefined };
}

function readFilter([filter, ...more]: string[][]): (body: string) => string | undefined {
  if (!filter) return (body) => body;
  const picks = /^node -p JSON\.parse\(fs\.readFileSync\(0\)\)((?:\.\w+|\[\d+\])+)$/;
  const path = picks.exec(filter.join(" "))?.[1]?.match(/\w+/g);
  if (!path || more.length > 0) throw new NeedsTerminal("that pipe");
  return (body) => {
    const value = path.reduce<unknown>((parent, key) => Object(parent)[key], jsonOf(body));
    return value === undefined ? undefined : asText(value);
  };
}

export async function runCommand(
  { request, keep }: Command,
  send: (request: HttpRequest) => Promise<HttpReply>,
): Promise<Ran> {
  const reply = request && (await send(request));
  return { reply, kept: keep && { name: keep.name, value: keep.from(reply?.body ?? "") } };
}
