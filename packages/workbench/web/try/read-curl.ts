import type { HttpRequest } from "../../src/traffic/types.ts";
import { NeedsTerminal } from "./words.ts";

/** These only change what curl prints. */
const QUIET = /^(-[sSivfg]+|--(silent|show-error|include|verbose|fail|fail-with-body|globoff))$/;

const SHORT = new Map(
  Object.entries({
    X: "request",
    H: "header",
    u: "user",
    d: "data",
    o: "output",
    w: "write-out",
    b: "cookie",
    c: "cookie-jar",
    G: "get",
    I: "head",
  }),
);

export interface Curl {
  request: HttpRequest;
  /** The file names after `-b` and `-c`. */
  cookiesFrom?: string | undefined;
  cookiesTo?: string | undefined;
}

/** What curl would do with these arguments. */
export function readCurl(words: string[]): Curl {
  const rest = [...words];
  const headers = new Map<string, string>();
  const data: string[] = [];
  let [url, method, type] = ["", "", "application/x-www-form-urlencoded"];
  let inQuery = false;
  const jars: Omit<Curl, "request"> = {};

  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (QUIET.test(word)) continue;
    if (!word.startsWith("-")) {
      url = word;
      continue;
    }
    // `-sX POST` and `-XPOST` are both `--request POST`.
    const [, letter = "", joined] = /^-[sSivfg]*([A-Za-z])(.*)$/s.exec(word) ?? [];
    const value = (): string => {
      const next = joined || rest.shift();
      if (next === undefined) throw new Error(`${word} needs a value after it.`);
      return next;
    };
    const option = SHORT.get(letter) ?? word.slice(2);

    if (option === "request") method = value().toUpperCase();
    else if (option === "head") method = "HEAD";
    else if (option === "get") inQuery = true;
    else if (option === "header") headers.set(...readHeader(value()));
    else if (option === "user") headers.set("authorization", `Basic ${base64(value())}`);
    else if (option === "data-urlencode") data.push(encodePair(value()));
    else if (option === "cookie") jars.cookiesFrom = value();
    else if (option === "cookie-jar") jars.cookiesTo = value();
    else if (option === "data-raw") data.push(value());
    else if (["data", "data-binary", "json"].includes(option)) {
      data.push(value());
      if (data.at(-1)?.startsWith("@")) throw new NeedsTerminal("reading a file");
      if (option === "json") type = "application/json";
    } else if (option === "output" || option === "write-out") value();
    else throw new NeedsTerminal(word);
  }

  if (!url) throw new Error("The command has no URL.");
  if (!url.includes("://")) url = `http://${url}`;
  if (inQuery && data.length > 0) url += (url.includes("?") ? "&" : "?") + data.splice(0).join("&");
  if (data.length > 0 && !headers.has("content-type")) headers.set("content-type", type);
  method ||= data.length > 0 ? "POST" : "GET";
  const request = { method, url, headers: Object.fromEntries(headers), body: data.join("&") };
  return { request, ...jars };
}

function readHeader(line: string): [string, string] {
  const [, name, value = ""] = /^([^\s:]+):\s*(.*)$/s.exec(line) ?? [];
  if (!name) throw new Error("A header is written Name: value.");
  return [name.toLowerCase(), value];
}

function encodePair(pair: string): string {
  const start = pair.indexOf("=") + 1;
  return pair.slice(0, start) + encodeURIComponent(pair.slice(start));
}

function base64(text: string): string {
  return btoa(String.fromCharCode(...new TextEncoder().encode(text)));
}
