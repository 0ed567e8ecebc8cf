import type { HttpReply, HttpRequest } from "../../src/traffic/types.ts";
import { type Curl, readCurl } from "./read-curl.ts";
import { readField } from "./read-field.ts";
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
  const [, name, captured, plain] = /^(\w+)=(?:\$\((.*)\)|(.*))$/s.exec(text.trim()) ?? [];
  const line = captured ?? (name ? `echo ${plain}` : text);
  const [words = [], ...rest] = readPipeline(line, terminal.variables);
  const [program, ...args] = words;

  if (!name) {
    if (program !== "curl") throw new NeedsTerminal(program ?? "an empty line");
    // A filter that only trims the output is left out: the whole reply is shown.
    return { reply: await sendWithCookies(readCurl(args), terminal, send) };
  }

  // Read first, so that nothing is sent for a command that cannot finish.
  const filters = (program === "curl" || program === "echo" ? rest : [words, ...rest]).map(
    readField,
  );
  const reply =
    program === "curl" ? await sendWithCookies(readCurl(args), terminal, send) : undefined;
  let value: string | undefined = reply?.body ?? args.join(" ");
  for (const filter of filters) value = filter(value ?? "");

  if (value !== undefined) terminal.variables.set(name, value);
  return { reply, kept: { name, isSet: value !== undefined } };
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
