import { discord } from "@oauth-lessons/local-provider/discord";
import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({ name: "07-client-credentials-flow", createApp, provider: discord });
