// Proof Key for Code Exchange (RFC 7636), S256 only: with the `plain` method, whoever can read the
// authorization request holds the verifier too.

const VERIFIER = /^[A-Za-z0-9._~-]{43,128}$/;

/** A fresh secret for one login: 32 random bytes as 43 characters (RFC 7636 §4.1). */
export function generateCodeVerifier(): string {
  return base64url(crypto.getRandomValues(new Uint8Array(32)));
}

/** The hash that travels through the browser in the verifier's place (RFC 7636 §4.2). */
export async function generateCodeChallenge(verifier: string): Promise<string> {
  if (!isCodeVerifier(verifier)) {
    const found = typeof verifier === "string" ? `${verifier.length} characters` : typeof verifier;
    throw new TypeError(
      `A code verifier is 43 to 128 characters from A-Z a-z 0-9 - . _ ~ (got ${found}). ` +
        "Make one with generateCodeVerifier().",
    );
  }
  if (!crypto.subtle) {
    throw new Error("Browsers offer SHA-256 to secure pages only. Use HTTPS or localhost.");
  }
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(verifier));
  return base64url(new Uint8Array(digest));
}

/** The authorization server's check (RFC 7636 §4.6). A malformed verifier is simply `false`. */
export async function verifyCodeChallenge(verifier: string, challenge: string): Promise<boolean> {
  // `===` is enough: the challenge is public, and its timing says nothing about a hash's input.
  return isCodeVerifier(verifier) && (await generateCodeChallenge(verifier)) === challenge;
}

function isCodeVerifier(value: unknown): boolean {
  return typeof value === "string" && VERIFIER.test(value);
}

function base64url(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}
