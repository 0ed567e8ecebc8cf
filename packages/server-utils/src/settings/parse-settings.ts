import { z } from "zod";
import { type Env, withoutEmpty } from "./env.ts";
import { findMisspellings } from "./misspellings.ts";
import { SettingsError } from "./settings-error.ts";

/**
 * Checks every setting, and throws one SettingsError that names all that is wrong. A schema's
 * message finishes the sentence "NAME …"; its `describe()` text is added as advice.
 * `otherProblems` are the caller's own findings, so that they join the same message.
 */
export function parseSettings<Shape extends Record<string, z.ZodType>>(
  env: Env,
  shape: Shape,
  otherProblems: string[] = [],
): z.output<z.ZodObject<Shape>> {
  const given = withoutEmpty(env);
  const misspelt = findMisspellings(env, Object.keys(shape));
  const problems = [...misspelt].map(([name, slip]) => `${slip} is set. Did you mean ${name}?`);

  const result = z.object(shape).safeParse(given);
  for (const issue of result.error?.issues ?? []) {
    const name = String(issue.path[0]);
    if (misspelt.has(name)) continue;
    const fault = name in given ? issue.message : "is not set.";
    problems.push([name, fault, shape[name]?.description].filter(Boolean).join(" "));
  }
  problems.push(...otherProblems);
  if (!result.success || problems.length > 0) throw new SettingsError(problems);
  return result.data;
}
