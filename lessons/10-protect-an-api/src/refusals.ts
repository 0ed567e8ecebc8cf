import { challenge, HttpError } from "@oauth-lessons/server-utils";

function bearer(params: Record<string, string | undefined> = {}): Record<string, string> {
  return { "WWW-Authenticate": challenge("Bearer", { realm: "api", ...params }) };
}

/** 401, "get a token". With none sent, the challenge names no error (RFC 6750 §3.1). */
export function missingToken(description: string): HttpError {
  return new HttpError({ status: 401, code: "missing_token", description, headers: bearer() });
}

/** 401, "get another token". */
export function invalidToken(description: string, logDetail?: string): HttpError {
  const code = "invalid_token";
  const headers = bearer({ error: code });
  return new HttpError({ status: 401, code, description, headers, logDetail });
}

/** 403, "the token is good, but ask for this scope". */
export function insufficientScope(description: string, scope?: string): HttpError {
  const code = "insufficient_scope";
  const headers = bearer({ error: code, scope });
  return new HttpError({ status: 403, code, description, headers });
}

/** 503, "keep your token and try again". A 401 here would log every user out during an outage. */
export function unavailable(logDetail: string): HttpError {
  return new HttpError({
    status: 503,
    code: "temporarily_unavailable",
    description: "The token cannot be checked with its issuer now. The API's log says why.",
    headers: { "Retry-After": "5" },
    logDetail,
  });
}
