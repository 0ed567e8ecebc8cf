// The chapters take a value out of JSON with `node -p`. These are the scripts that they use for it.
import { decodeToken } from "@oauth-lessons/jwt-utils/decode";
import { asText, jsonOf } from "../traffic/fields.ts";
import { NeedsTerminal } from "./words.ts";

const OF_INPUT = "JSON.parse(fs.readFileSync(0))";
const OF_TOKEN = 'JSON.parse(Buffer.from(process.argv[1].split(".")[1], "base64url"))';

/** Gives a function from the text that is piped in to the field that the command would print. */
export function readField(words: string[]): (input: string) => string | undefined {
  const [program = "an empty line", flag, script = "", token = ""] = words;
  if (program !== "node" || flag !== "-p") throw new NeedsTerminal(program);
  const [, source, path = ""] = /^(.*\))((?:\.\w+|\[\d+\])+)$/.exec(script) ?? [];
  if (source !== OF_INPUT && source !== OF_TOKEN) throw new NeedsTerminal("that script");

  return (input) => {
    const json = source === OF_INPUT ? jsonOf(input) : decodeToken(token).payload;
    const keys: string[] = path.match(/\w+/g) ?? [];
    const value = keys.reduce<unknown>((parent, key) => Object(parent)[key], json);
    return value === undefined ? undefined : asText(value);
  };
}
