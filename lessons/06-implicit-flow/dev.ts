import { twitch } from "@oauth-lessons/local-provider/twitch";
import { runLesson } from "@oauth-lessons/workbench";
import { createApp } from "./src/app.ts";

await runLesson({ name: "06-implicit-flow", hostname: "localhost", createApp, provider: twitch });
