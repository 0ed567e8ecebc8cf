export type { Backend } from "./backend.ts";
export * from "./login-settings.ts";
export { SESSION_MS } from "./session-record.ts";
export * from "./sessions.ts";
