export * from "./browser.ts";
export * from "./redis-server.ts";
export * from "./start-lesson.ts";
export * from "./stub-server.ts";
export * from "./visitor.ts";
