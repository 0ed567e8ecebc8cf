import { randomToken } from "@oauth-lessons/server-utils";
import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";
import { KEY_SETTINGS } from "./src/keys.ts";

await runLesson({
  name: "02-sign-and-verifying",
  createApp,
  defaults: (env) => ({
    DEMO_USERNAME: "demo",
    DEMO_PASSWORD: "demo-password",
    SECRET: KEY_SETTINGS.some((name) => env[name]) ? undefined : randomToken(),
  }),
});
