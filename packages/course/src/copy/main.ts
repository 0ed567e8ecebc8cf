import { homedir } from "node:os";
import { basename, relative, resolve } from "node:path";
import { CommandError, ROOT, runCommand } from "../command.ts";
import { findLesson, listLessons } from "../find-lesson.ts";
import { planCopy } from "./plan.ts";
import { writePlan } from "./write.ts";

// pnpm runs a script at the root, and notes where the person stood. Under npx that is the cwd.
const isScript = process.env.npm_lifecycle_event === "copy-lesson";
const here = (isScript && process.env.INIT_CWD) || process.cwd();

const USAGE = `Copies one lesson into a project of its own.

  ${isScript ? "pnpm copy-lesson" : "npx <this repository>"} <lesson> <new folder>

Name the lesson as 05, 5, pkce or 05-pkce. Quote a folder that has spaces.

${listLessons()}`;

await runCommand((args) => {
  if (args.includes("--help") || args.includes("-h")) return console.log(USAGE);
  const [typed, folder] = args;
  if (!typed || !folder || args.length > 2 || args.some((arg) => arg.startsWith("-"))) {
    throw new CommandError(USAGE);
  }
  const { name } = findLesson(typed);
  // A quoted `~`, and any on Windows, arrives as typed.
  const target = resolve(
    here,
    folder.replace(/^~(?=$|[\\/])/, () => homedir()),
  );
  writePlan(planCopy(ROOT, name, packageNameOf(target) || name), target);

  const way = relative(here, target);
  const steps = [way && `cd ${quoted(way.startsWith("..") ? target : way)}`, "npm install"];
  console.log(`Copied ${name} to ${target}. Next:\n`);
  for (const step of [...steps, "npm run dev"].filter(Boolean)) console.log(`  ${step}`);
});

function packageNameOf(target: string): string {
  const plain = basename(target).normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z\d]+/g) ?? []).join("-").slice(0, 214);
}

function quoted(path: string): string {
  if (/^[\w./:-]+$/.test(path)) return path;
  return process.platform === "win32" ? `"${path}"` : `'${path.replaceAll("'", "'\\''")}'`;
}
