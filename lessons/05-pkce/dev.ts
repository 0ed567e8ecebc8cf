import { x } from "@oauth-lessons/local-provider/x";
import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({ name: "05-pkce", createApp, provider: x });
