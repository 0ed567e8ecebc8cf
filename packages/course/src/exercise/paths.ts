import { join } from "node:path";
import type { Exercise } from "../../exercises/list.ts";
import { ROOT } from "../command.ts";

/** What the course ships for an exercise. A learner edits none of these. */
export function shippedFile({ name }: Exercise, part: "check" | "original" | "solution"): string {
  return join(ROOT, "packages", "course", "exercises", name, `${part}.ts`);
}

/** The learner's file, from the root of the checkout. */
export function learnerPath({ lesson, name }: Exercise): string {
  return `lessons/${lesson}/exercises/${name}.ts`;
}
