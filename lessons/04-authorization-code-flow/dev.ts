import { spotify } from "@oauth-lessons/local-provider/spotify";
import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({ name: "04-authorization-code-flow", createApp, provider: spotify });
