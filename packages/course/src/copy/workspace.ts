import { posix } from "node:path";
import { parse } from "yaml";
import { readText } from "../files.ts";

export interface Manifest {
  description?: string;
  engines?: Record<string, string>;
  exports?: Record<string, string>;
  bin?: Record<string, string>;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export const SCOPE = "@oauth-lessons/";

/** The repository as its manifests describe it. Every path is from its root, with `/`. */
export class Workspace {
  readonly root: string;
  readonly settings: { catalog: Record<string, string>; allowBuilds?: Record<string, boolean> };

  constructor(root: string) {
    this.root = root;
    this.settings = parse(readText(root, "pnpm-workspace.yaml"));
  }

  manifest(folder: string): Manifest {
    return JSON.parse(readText(this.root, folder, "package.json"));
  }

  /** All that a package declares, with the catalog's versions filled in. */
  declaredBy(folder: string): Record<string, string> {
    const { dependencies, devDependencies } = this.manifest(folder);
    const entries = Object.entries({ ...devDependencies, ...dependencies });
    return Object.fromEntries(
      entries.map(([name, version]) => [
        name,
        (version === "catalog:" && this.settings.catalog[name]) || version,
      ]),
    );
  }

  /** The file behind `@oauth-lessons/name` or `@oauth-lessons/name/part`. */
  resolve(specifier: string): string | undefined {
    const [name = "", ...part] = specifier.slice(SCOPE.length).split("/");
    const file = this.manifest(`packages/${name}`).exports?.[[".", ...part].join("/")];
    return file && posix.join("packages", name, file);
  }

  /** The commands that a package gets from the workspace, and the file that each one runs. */
  commandsOf(folder: string): [command: string, file: string][] {
    return Object.keys(this.declaredBy(folder))
      .filter((name) => name.startsWith(SCOPE))
      .map((name) => `packages/${name.slice(SCOPE.length)}`)
      .flatMap((owner) =>
        Object.entries(this.manifest(owner).bin ?? {}).map(([command, file]): [string, string] => [
          command,
          posix.join(owner, file),
        ]),
      );
  }
}

/** `lessons/05-pkce` or `packages/ui`, for a file in it. */
export function ownerOf(path: string): string {
  return path.split("/").slice(0, 2).join("/");
}

/** Where a file of the repository lies in a copy. */
export function placeOf(path: string): string {
  return path.replace(/^lessons\/[^/]+\/?/, "").replace(/^packages\//, "shared/");
}

/** The way from one file of a copy to another. */
export function wayBetween(from: string, to: string): string {
  return posix.relative(posix.dirname(`/${placeOf(from)}`), `/${placeOf(to)}`) || ".";
}
