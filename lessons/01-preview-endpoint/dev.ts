import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({
  name: "01-preview-endpoint",
  createApp,
  defaults: { DEMO_USERNAME: "demo", DEMO_PASSWORD: "demo-password" },
});
