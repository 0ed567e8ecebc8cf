#!/usr/bin/env node
// Runs the lesson's dev.ts and restarts it on save. `tsx watch` would stay alive after a taken
// port or a bad setting; here a lesson that cannot start ends the command with its error.
// Plain JavaScript, so that only the child pays for loading TypeScript.
import { fork } from "node:child_process";
import { existsSync, watch } from "node:fs";

const SETTLE_MS = 80;

// Vite goes before tsx, which would read through all of its large files and make it load slowly.
const forWeb = existsSync("web/index.html") ? [import.meta.resolve("vite")] : [];
// For the same reason it gets only its ESM hooks: CommonJS here is libraries, never TypeScript.
const preloads = [...forWeb, import.meta.resolve("tsx/esm")];

/** @type {import("node:child_process").ChildProcess | undefined} */
let child;
/** @type {NodeJS.Timeout | undefined} */
let timer;
/** @type {"run" | "restart" | "stop"} */
let intent = "run";
let wasReady = false;

function start() {
  intent = "run";
  child = fork("dev.ts", { execArgv: preloads.flatMap((url) => ["--import", url]) });
  child.once("message", () => {
    wasReady = true;
  });
  child.once("exit", (code) => {
    child = undefined;
    if (intent === "restart") start();
    else if (intent === "stop") process.exit(0);
    else if (!wasReady) process.exit(code || 1);
    else console.error("The lesson stopped. It starts again when you save.");
  });
}

function restart() {
  clearTimeout(timer);
  timer = setTimeout(() => {
    if (intent === "stop") return;
    console.log("Restarting…");
    intent = "restart";
    if (child) child.kill();
    else start();
  }, SETTLE_MS);
}

// web/ is Vite's to reload.
watch(".", (_event, file) => /^(\.env|dev\.ts|.+\.pem)$/.test(file ?? "") && restart());
for (const folder of ["src", "dev"].filter((name) => existsSync(name))) {
  watch(
    folder,
    { recursive: true },
    (_event, file) => /\.(ts|json)$/.test(file ?? "") && restart(),
  );
}
// `disconnect`: the course home started this lesson, and has ended.
for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) {
  process.on(event, () => {
    intent = "stop";
    if (child) child.kill();
    else process.exit(0);
  });
}
start();
