import { useCallback, useEffect, useRef, useState } from "react";

export interface Load<Value> {
  value?: Value;
  error?: Error;
  retry(): void;
}

/** Runs `load` when the component appears: once, although StrictMode mounts it twice. */
export function useLoad<Value>(load: () => Promise<Value>): Load<Value> {
  const [outcome, setOutcome] = useState<{ value?: Value; error?: Error }>({});
  const latest = useRef(load);
  const started = useRef(false);
  latest.current = load;

  const retry = useCallback(() => {
    setOutcome({});
    latest.current().then(
      (value) => setOutcome({ value }),
      (error: unknown) => setOutcome({ error: toError(error) }),
    );
  }, []);

  useEffect(() => {
    if (!started.current) retry();
    started.current = true;
  }, [retry]);

  return { ...outcome, retry };
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
