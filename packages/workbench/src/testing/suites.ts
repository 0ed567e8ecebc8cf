// Apart from the other helpers, because these import vitest.
export * from "./code-flow-suite.ts";
export * from "./session-suite.ts";
export * from "./use-browser.ts";
