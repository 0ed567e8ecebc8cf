import { oneLine } from "@oauth-lessons/server-utils";
import { refuse } from "./refusals.ts";

export type Params = Record<string, string | undefined>;

/** RFC 6749 §3.2: an empty parameter counts as absent, and none may come twice. */
export function readParams(body: unknown): Params {
  if (typeof body !== "object" || body === null || Array.isArray(body)) {
    throw refuse("invalid_request", "Send the parameters in the body, as a form or a JSON object.");
  }
  const entries = Object.entries(body).filter(([, value]) => value !== "" && value !== null);
  if (Object.keys(body).some((name) => name.startsWith("{"))) {
    throw refuse(
      "invalid_request",
      "The body looks like JSON. Set Content-Type: application/json.",
    );
  }
  for (const [name, value] of entries) {
    if (typeof value === "string") continue;
    throw refuse("invalid_request", `Send ${oneLine(name, 40)} once, as a string.`);
  }
  return Object.fromEntries(entries);
}

export function required(params: Params, name: string): string {
  const value = params[name];
  if (value === undefined) throw refuse("invalid_request", `The ${name} parameter is missing.`);
  return value;
}
