import { stringify } from "yaml";
import { readText } from "../files.ts";
import type { Trace } from "./trace.ts";
import { ownerOf, placeOf, SCOPE, type Workspace } from "./workspace.ts";

// Written out here, because npm leaves the repository's own .gitignore out of a tarball.
const IGNORED = ["node_modules/", "dist/", ".env", "*.pem", "*.log", ".data/"];

export interface ProjectOptions {
  /** The lesson's folder in the repository. */
  folder: string;
  packageName: string;
  all: Trace;
  runTime: Trace;
}

/** The files that the workspace gives a lesson, and that a project must have for itself. */
export function projectFiles(workspace: Workspace, options: ProjectOptions): [string, string][] {
  const { root, settings } = workspace;
  const { compilerOptions } = JSON.parse(readText(root, "tsconfig.base.json"));
  // It declares stylesheets, which the workbench imports even where the lesson has no page.
  compilerOptions.types.push("vite/client");
  return [
    ["package.json", toJson(packageJson(workspace, options))],
    ["tsconfig.json", toJson({ compilerOptions, exclude: ["node_modules", "dist", "test"] })],
    ["vitest.config.ts", readText(root, "vitest.config.ts")],
    [".gitignore", `${IGNORED.join("\n")}\n`],
    [
      "pnpm-workspace.yaml",
      "# The install scripts that pnpm may run. npm reads allowScripts in package.json.\n" +
        stringify({ allowBuilds: settings.allowBuilds }),
    ],
  ];
}

/** The lesson's scripts, with the workspace's commands replaced by the files that they run. */
export function scriptsOf(workspace: Workspace, folder: string): Record<string, string> {
  const commands = new Map(workspace.commandsOf(folder));
  const scripts = Object.entries(workspace.manifest(folder).scripts ?? {})
    .filter((entry) => !entry.join(" ").includes("exercise"))
    .map(([name, script]) => [
      name,
      script.replace(/(?<=^|&& )\S+/g, (word) => {
        const file = commands.get(word);
        return file ? `node ${placeOf(file)}` : word;
      }),
    ]);
  return { ...Object.fromEntries(scripts), typecheck: "tsc" };
}

function packageJson(workspace: Workspace, options: ProjectOptions): object {
  const { folder, packageName, all, runTime } = options;
  const scripts = scriptsOf(workspace, folder);
  const words = Object.values(scripts).join(" ").split(" ");
  const needed = new Set([...all.libraries.keys(), ...words, "typescript", "node"]);

  const owners = new Set([".", ...[...all.files].map(ownerOf)]);
  const tools = [...owners]
    .flatMap((owner) => Object.entries(workspace.declaredBy(owner)))
    .filter(([name]) => !name.startsWith(SCOPE) && needed.has(name.replace(/^@types\//, "")));

  return {
    name: packageName,
    version: "0.1.0",
    description: workspace.manifest(folder).description,
    private: true,
    type: "module",
    engines: workspace.manifest(".").engines,
    scripts,
    dependencies: sorted([...runTime.libraries]),
    devDependencies: sorted(tools.filter(([name]) => !runTime.libraries.has(name))),
    allowScripts: workspace.settings.allowBuilds,
  };
}

function sorted(entries: [string, string][]): Record<string, string> {
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Ends the README of a copy. */
export function aboutProject(workspace: Workspace, { all, runTime }: ProjectOptions): string {
  const packagesIn = ({ files }: Trace): Set<string> =>
    new Set([...files].map(ownerOf).filter((owner) => owner.startsWith("packages/")));
  const shipped = packagesIn(runTime);
  const rows = [...packagesIn(all)].sort().map((owner) => {
    const { description } = workspace.manifest(owner);
    return `| \`${placeOf(owner)}\` | ${description} | ${shipped.has(owner) ? "yes" : "no"} |`;
  });
  return `
## This project

Run \`npm install\` first. pnpm works too. The code is yours to change, and needs no notice (MIT-0).

| Command | Does |
|---|---|
| \`npm run dev\` | Runs it with demo settings and no account, and reloads on save |
| \`npm test\` | Runs the tests |
| \`npm run typecheck\` | Checks the types |
| \`npm run build\` | Writes \`dist/\` |
| \`npm start\` | Runs \`dist/\` with your own settings, as \`.env.example\` lists them |

In production it needs only \`dist/\`, \`package.json\` and \`npm install --omit=dev\`.

| Shared code | What it is | In the built server |
|---|---|---|
${rows.join("\n")}
`;
}
