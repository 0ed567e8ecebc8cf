export * from "./login-settings.ts";
export * from "./sessions.ts";
