export type Variables = ReadonlyMap<string, string>;

/** A command that means something to a shell, but not to us. */
export class NeedsTerminal extends Error {
  constructor(what: string) {
    super(`The workbench reads plain curl commands, and ${what} needs a terminal.`);
  }
}

const PIECE = /\\\n|\s+|'([^']*)'|"((?:[^"\\]|\\[\s\S])*)"|(\\[\s\S]|[^\s'"\\|]+)|\||['"\\]/g;

/** Splits a command as a shell would: one list of words for each side of a pipe. It runs nothing. */
export function readPipeline(command: string, variables: Variables): string[][] {
  const pipeline: string[][] = [[]];
  let word: string | undefined;

  for (const [piece, single, double, bare] of `${command} `.matchAll(PIECE)) {
    if (piece === "\\\n") continue;
    if (/^['"\\]$/.test(piece)) throw new Error(`A ${piece} is never closed.`);
    if (bare?.startsWith("\\")) word = (word ?? "") + bare.slice(1);
    else if (bare && /[;&<>()]/.test(bare)) throw new NeedsTerminal(`an unquoted ${bare}`);
    else if ((single ?? double ?? bare) !== undefined) {
      word = (word ?? "") + (single ?? expand(double ?? bare ?? "", variables));
    } else {
      if (word !== undefined) pipeline.at(-1)?.push(word);
      if (piece === "|") pipeline.push([]);
      word = undefined;
    }
  }
  return pipeline;
}

function expand(text: string, variables: Variables): string {
  return text.replace(
    /\\(["$`\\])|\\\n|\$(\w+)|\$\{(\w+)\}|\$[({]|`/g,
    (all, escaped, bare, braced) => {
      if (all.startsWith("\\")) return escaped ?? "";
      const name: string | undefined = bare ?? braced;
      if (!name) throw new NeedsTerminal(all);
      const value = variables.get(name);
      if (value === undefined)
        throw new Error(`$${name} is not set yet. Send the step that sets it first.`);
      return value;
    },
  );
}
