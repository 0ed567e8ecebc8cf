import type { HttpReply, HttpRequest } from "../../src/traffic/types.ts";
import { asText, jsonOf } from "../traffic/fields.ts";
import { type Curl, readCurl } from "./read-curl.ts";
import { NeedsTerminal, readPipeline } from "./words.ts";

/** What a terminal would remember from one command to the next. */
export interface Terminal {
  variables: Map<string, string>;
  /** Cookies by name, for each file that curl would have written. */
  jars: Map<string, Map<string, string>>;
}

export interface Ran {
  reply?: HttpReply;
  /** The variable that the command is meant to set. */
  kept?: { name: string; isSet: boolean };
}

type Send = (request: HttpRequest) => Promise<HttpReply>;

/** Does what `curl …`, `NAME=$(curl … | node -p '….field')` or `NAME=value` would. */
export async function runCommand(text: string, terminal: Terminal, send: Send): Promise<Ran> {
  const { variables } = terminal;
  const keep = (name: string, value: string | undefined): Ran["kept"] => {
    if (value !== undefined) variables.set(name, value);
    return { name, isSet: value !== undefined };
  };

  const [, name, captured, plain] = /^(\w+)=(?:\$\((.*)\)|(.*))$/s.exec(text.trim()) ?? [];
  const [words = [], ...filters] = readPipeline(captured ?? plain ?? text, variables);
  const [program = "", ...args] = words;
  if (name && plain !== undefined && args.length === 0) return { kept: keep(name, program) };
  if (program !== "curl") throw new NeedsTerminal(program || "an empty line");

  // A filter that only trims the output is left out: the whole reply is shown.
  const pick = name ? readFilter(filters) : undefined;
  const reply = await sendWithCookies(readCurl(args), terminal, send);
  return name && pick ? { reply, kept: keep(name, pick(reply.body)) } : { reply };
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

async function sendWithCookies(curl: Curl, { jars }: Terminal, send: Send): Promise<HttpReply> {
  const { request, cookiesFrom = "", cookiesTo } = curl;
  const jar = new Map(jars.get(cookiesFrom));
  // With an equals sign it is the cookies themselves, and not a file.
  const cookie = cookiesFrom.includes("=") ? cookiesFrom : [...jar.values()].join("; ");
  const reply = await send(
    cookie ? { ...request, headers: { ...request.headers, cookie } } : request,
  );

  for (const [pair, name = ""] of (reply.headers["set-cookie"] ?? "").matchAll(
    /^([^=]+)=[^;\n]*/gm,
  )) {
    jar.set(name, pair);
  }
  if (cookiesTo) jars.set(cookiesTo, jar);
  return reply;
}
