import type { About } from "../../src/server/about.ts";

export interface Step {
  /** The paragraph above the block, for the first of its commands. */
  intro: string;
  command: string;
}

const RUN_BLOCK = /<!-- run -->\s*```\w*\n([\s\S]*?)\n```/g;
/** Up to a line break that no quote or backslash carries over. */
const COMMAND = /#.*|(?:'[^']*'|"(?:[^"\\]|\\[\s\S])*"|\\[\s\S]|\|\s*\n|[^\n])+/g;

/** The commands that a chapter marks as runnable, aimed at the ports that are really in use. */
export function readSteps(markdown: string, about: About): Step[] {
  return [...markdown.matchAll(RUN_BLOCK)].flatMap(({ 1: block = "", index }) => {
    const above = markdown.slice(0, index).trim().split("\n\n").at(-1) ?? "";
    const intro = /^[#|<]|```/.test(above) ? "" : above.replaceAll("\n", " ");
    // The other lines only print what the reply shows anyway.
    const commands = (block.match(COMMAND) ?? []).filter((line) => /^\s*(curl\s|\w+=)/.test(line));
    return commands.map((command, at) => ({
      intro: at === 0 ? intro : "",
      command: withRealPorts(command.trim(), about),
    }));
  });
}

function withRealPorts(command: string, { name, url, provider }: About): string {
  const number = Number.parseInt(name, 10);
  const real = new Map([[3000 + number, url]]);
  if (provider?.local && provider.url) real.set(4000 + number, provider.url);
  return command.replace(/(?<=(?:127\.0\.0\.1|localhost):)\d+/g, (port) => {
    const origin = real.get(Number(port));
    return origin ? new URL(origin).port : port;
  });
}
