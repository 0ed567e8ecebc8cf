import { hash, randomBytes, timingSafeEqual } from "node:crypto";

/** 256 bits from the system's generator, safe in a URL. */
export function randomToken(): string {
  return randomBytes(32).toString("base64url");
}

/** A key to store a token under, so that a leaked store holds nothing that can be presented. */
export function sha256(text: string): string {
  return hash("sha256", text, "base64url");
}

/** `===` stops at the first difference, and its timing tells where. Hashing hides length too. */
export function safeEqual(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(a)), Buffer.from(sha256(b)));
}
