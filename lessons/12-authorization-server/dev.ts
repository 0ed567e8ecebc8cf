import { DEMO_ACCOUNTS } from "@oauth-lessons/local-provider/demo";
import { runLesson } from "@oauth-lessons/workbench";
import { DEMO_PAGES, demoSettings } from "./dev/demo.ts";
import { createApp } from "./src/app.ts";

await runLesson({
  name: "12-authorization-server",
  createApp: (env) => createApp(env, DEMO_PAGES),
  defaults: demoSettings,
  accounts: DEMO_ACCOUNTS,
});
