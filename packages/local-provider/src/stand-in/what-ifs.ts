const RELOAD = "Reload the page.";
const LOG_IN = "Log out if you are logged in, then log in.";

/** Everything that some provider can be made to do wrong: its title, and how to see it. */
export const WHAT_IFS = {
  "token-expired": ["the access token expires now", RELOAD],
  "grant-revoked": ["the user takes back their consent", RELOAD],
  "state-changed": ["state comes back changed", LOG_IN],
  "code-expired": ["the code has expired", LOG_IN],
  "rate-limited": ["the API answers 429", RELOAD],
  "server-error": ["the provider answers 500 with an HTML page", RELOAD],
  "no-answer": ["the provider never answers", "Reload the page, and wait."],
  "no-credit": ["the app has no credit left", RELOAD],
  "other-client": ["the token was issued to another app", LOG_IN],
} satisfies Record<string, [title: string, next: string]>;

export type WhatIfId = keyof typeof WHAT_IFS;
