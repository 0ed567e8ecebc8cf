/** One code for each reason to refuse a token. Messages may change; these do not. */
export type TokenErrorCode =
  | "malformed"
  | "too_large"
  | "unsigned"
  | "algorithm_not_allowed"
  | "unknown_key"
  | "ambiguous_key"
  | "key_mismatch"
  | "bad_signature"
  | "unsupported_header"
  | "wrong_type"
  | "missing_claim"
  | "invalid_claim"
  | "time_in_milliseconds"
  | "expired"
  | "not_yet_valid"
  | "wrong_issuer"
  | "wrong_audience";

/** The token is at fault: an API answers 401. The message never holds the token. */
export class TokenError extends Error {
  override readonly name = "TokenError";
  readonly code: TokenErrorCode;

  constructor(code: TokenErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** The issuer is at fault, and the token may well be good: an API answers 503. */
export class KeySetError extends Error {
  override readonly name = "KeySetError";
  readonly code = "key_set_unavailable";
}

export type KeyErrorCode =
  | "unreadable_key"
  | "ssh_key"
  | "encrypted_key"
  | "not_a_private_key"
  | "not_a_public_key"
  | "not_a_secret"
  | "unsupported_key"
  | "weak_key"
  | "mismatched_pair";

/** Our own configuration is at fault. The message never holds key material. */
export class KeyError extends Error {
  override readonly name = "KeyError";
  readonly code: KeyErrorCode;

  constructor(code: KeyErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** A value from a token, made fit for a log: on one line, and short. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? "nothing";
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
