import { useEffect, useState } from "react";

export interface Outcome<Value> {
  value?: Value;
  problem?: string;
  busy?: boolean;
}

function failed(error: unknown): Outcome<never> {
  return { problem: error instanceof Error ? error.message : String(error) };
}

/** The outcome of the last thing that a button did. */
export function useAction<Value>(): [Outcome<Value>, (work: () => Promise<Value>) => void] {
  const [outcome, setOutcome] = useState<Outcome<Value>>({});
  async function run(work: () => Promise<Value>): Promise<void> {
    setOutcome({ busy: true });
    setOutcome(await work().then((value) => ({ value }), failed));
  }
  return [outcome, run];
}

/** The outcome of `load(key)`, for the latest key only. `load` must not change between renders. */
export function useLoaded<Value>(
  load: (key: string) => Promise<Value>,
  key: string,
): Outcome<Value> {
  const [loaded, setLoaded] = useState<Outcome<Value> & { key?: string }>({});
  useEffect(() => {
    let current = true;
    load(key)
      .then((value) => ({ value }), failed)
      .then((outcome) => current && setLoaded({ ...outcome, key }));
    return () => {
      current = false;
    };
  }, [load, key]);
  return loaded.key === key ? loaded : { busy: true };
}
