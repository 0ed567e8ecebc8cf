import { posix } from "node:path";
import { CommandError } from "../command.ts";
import { readText } from "../files.ts";
import { ownerOf, SCOPE, type Workspace } from "./workspace.ts";

export const CODE = /\.([cm]?[jt]sx?|css|html)$/;
export const WORKSPACE_SPECIFIER = /(?<=["'])@oauth-lessons\/[\w./-]+(?=["'])/g;

const IMPORT = /(?:\bfrom|\bimport|\b(?:import|resolve|require|mock)\(|\btypes=)\s*"([^"\s]+)"/g;
const TYPE_IMPORT = /^(?:import|export) type [^;]*?from "[^"]+";/gm;
const FILE_URL = /new URL\(\s*"([^"]+)",\s*import\.meta\.url/g;
/** Where no import leads: types, and the pages that the workbench bundles, less the course home. */
const BY_PATH = /^packages\/[^/]+\/(web\/(?!home\.)[^/]+|(src|web)\/.*\.d\.ts)$/;

export interface Trace {
  files: Set<string>;
  /** The libraries that those files import, with their versions. */
  libraries: Map<string, string>;
}

export interface TraceOptions {
  /** Every file that may go into the copy. */
  available: string[];
  entries: string[];
  /** Leaves out what only the type checker or the dev tools load. */
  runTimeOnly?: boolean;
}

/** Follows imports from the entries, through the workspace's packages and no further. */
export function trace(workspace: Workspace, options: TraceOptions): Trace {
  const { available, entries, runTimeOnly = false } = options;
  const files = new Set(entries);
  const libraries = new Map<string, string>();
  const add = (wanted: (path: string) => boolean): void => {
    for (const path of available.filter(wanted)) files.add(path);
  };

  // A Set's iterator also visits what is added on the way.
  for (const file of files) {
    if (!CODE.test(file)) continue;
    const source = readText(workspace.root, file);
    const code = runTimeOnly ? source.replace(TYPE_IMPORT, "") : source;
    const owner = ownerOf(file);
    const declared = workspace.declaredBy(owner);

    const specifiers = [...code.matchAll(IMPORT)].map(([, specifier = ""]) => specifier);
    if (file.endsWith("x")) specifiers.push("react/jsx-runtime");
    for (const specifier of new Set([...specifiers, ...(code.match(WORKSPACE_SPECIFIER) ?? [])])) {
      if (specifier.startsWith(".") || specifier.startsWith(SCOPE)) {
        const target = specifier.startsWith(SCOPE)
          ? workspace.resolve(specifier)
          : posix.join(posix.dirname(file), specifier.replace(/\?.*/, ""));
        if (!target || !available.includes(target)) {
          throw new CommandError(`${file} imports ${specifier}, which cannot go into a copy.`);
        }
        files.add(target);
      }
      const library = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? "";
      const version = declared[library];
      if (version && !library.startsWith(SCOPE)) libraries.set(library, version);
    }
    if (runTimeOnly) continue;

    add((path) => ownerOf(path) === owner && BY_PATH.test(path));
    for (const [, url = ""] of code.matchAll(FILE_URL)) {
      add((path) => path === posix.join(posix.dirname(file), url));
    }
  }
  return { files, libraries };
}
