import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listSourceFiles, readText } from "../files.ts";
import { adaptPage, linkedFiles } from "./markdown.ts";
import { aboutProject, projectFiles, scriptsOf } from "./project-files.ts";
import { reword } from "./reword.ts";
import { CODE, trace, WORKSPACE_SPECIFIER } from "./trace.ts";
import { placeOf, Workspace, wayBetween } from "./workspace.ts";

/** Each path in the copy, and what it holds. */
export type Plan = Map<string, string | Buffer>;

// Loose files beside a lesson go only by kind: a provider's downloaded credentials land there.
const PART_OF_LESSON = /^(?!exercises\/)(.+\/.+|.+\.ts|README\.md|.*\.example(\.\w+)?)$/;
const PRIVATE_KEY = /PRIVATE KEY-----(\s|\\[rn]|[\w-]+: .*)*[\w+/]{40}|"[dk]":\s*"[\w-]{40}/;

/** Works out a whole standalone project, and writes nothing. */
export function planCopy(root: string, lesson: string, packageName: string): Plan {
  const workspace = new Workspace(root);
  const folder = `lessons/${lesson}`;
  const under = (top: string): string[] =>
    listSourceFiles(join(root, top))
      .map((path) => `${top}/${path}`)
      .filter((path) => CODE.test(path) || !PRIVATE_KEY.test(readText(root, path)));

  const own = under(folder).filter((path) => PART_OF_LESSON.test(placeOf(path)));
  const available = [...own, ...under("packages")];
  const scripts = Object.values(scriptsOf(workspace, folder)).join(" ").split(" ");
  const commands = available.filter((path) => scripts.includes(placeOf(path)));
  const server = own.filter((path) => path.startsWith(`${folder}/src/`));
  const project = {
    folder,
    packageName,
    all: trace(workspace, { available, entries: [...own, ...commands] }),
    runTime: trace(workspace, { available, entries: server, runTimeOnly: true }),
  };

  const docs = under("docs");
  const chapter = docs.filter((path) => path === `docs/${lesson}.md`);
  const pictures = chapter
    .flatMap((path) => linkedFiles(readText(root, path), path))
    .filter((path) => docs.includes(path) && !path.endsWith(".md"));
  const files = [...project.all.files, ...chapter, ...pictures];

  function adapt(path: string): string | Buffer {
    if (!CODE.test(path) && !/\.(md|example)$/.test(path)) return readFileSync(join(root, path));
    const isPage = path.endsWith(".md");
    // The code in a chapter is quoted from src/.
    const importer = isPage ? `${folder}/src/flow.ts` : path;
    const text = readText(root, path).replace(WORKSPACE_SPECIFIER, (specifier) => {
      const target = workspace.resolve(specifier);
      return target ? wayBetween(importer, target).replace(/^(?!\.)/, "./") : specifier;
    });
    return reword(isPage ? adaptPage(text, path, files) : text, lesson);
  }

  const plan: Plan = new Map(projectFiles(workspace, project));
  for (const path of files) {
    plan.set(placeOf(path), adapt(path));
  }
  return plan.set("README.md", `${plan.get("README.md") ?? ""}${aboutProject(workspace, project)}`);
}
