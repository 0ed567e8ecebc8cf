import { HttpError } from "../http-error.ts";
import { oneLine } from "../one-line.ts";

/** A parsed query or fragment. A name that came twice has an array. */
export type Params = Record<string, unknown>;

/** No parameter may come twice (RFC 6749 §3.1): two readers could each pick a different one. */
export function readOnce(params: Params, name: string): string {
  const value = params[name];
  if (typeof value === "string" && value !== "") return value;
  const fault = Array.isArray(value) ? "more than one" : "no";
  throw new HttpError({
    status: 400,
    code: "invalid_callback",
    description: `The callback has ${fault} ${name}, so it was refused. Log in again.`,
  });
}

/** Check `state` first: until then these words could be anybody's. */
export function throwIfRefused({ error, error_description }: Params): void {
  if (error === undefined) return;
  const words = oneLine([error, error_description].filter(Boolean).join(": "));
  if (error === "access_denied") {
    const description = `The request was denied, and nothing was shared (${words}).`;
    throw new HttpError({ status: 403, code: "access_denied", description });
  }
  const description = `The provider refused the login: ${words}`;
  throw new HttpError({ status: 400, code: "authorization_failed", description });
}

export function readAuthorizationCode(params: Params): string {
  throwIfRefused(params);
  return readOnce(params, "code");
}
