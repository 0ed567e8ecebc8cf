/** What a person must change before the program can start. Printed without a stack trace. */
export class SettingsError extends Error {
  override name = "SettingsError";
  readonly problems: string[];

  constructor(problems: string[]) {
    const distinct = [...new Set(problems)];
    super(["Cannot continue:", ...distinct.map((problem) => `  - ${problem}`)].join("\n"));
    this.problems = distinct;
  }
}

/** For the last `catch` of a program. Any other error is a bug, and keeps its stack. */
export function exitOnSettingsError(error: unknown): never {
  if (!(error instanceof SettingsError)) throw error;
  console.error(error.message);
  process.exit(1);
}
