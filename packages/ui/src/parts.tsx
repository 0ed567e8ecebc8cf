import type { ReactNode } from "react";
import type { Load } from "./use-load.ts";

export function Card({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Problem({ message, retry }: { message: string; retry?: () => void }): ReactNode {
  return (
    <div className="problem">
      <p role="alert">{message}</p>
      {retry && (
        <button type="button" className="quiet" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

export function Waiting(): ReactNode {
  return (
    <p className="muted" role="status">
      Loading…
    </p>
  );
}

interface LoadedProps<Value> {
  load: Load<Value>;
  children: (value: Value) => ReactNode;
}

/** Each part of a page waits and fails by itself, so one failure leaves the rest standing. */
export function Loaded<Value>({ load, children }: LoadedProps<Value>): ReactNode {
  if (load.error) return <Problem message={load.error.message} retry={load.retry} />;
  return load.value === undefined ? <Waiting /> : children(load.value);
}

export interface Row {
  id: string;
  text: string;
  detail?: string | undefined;
}

export function Rows({ rows, empty }: { rows: Row[]; empty: string }): ReactNode {
  if (rows.length === 0) return <p className="muted">{empty}</p>;
  return (
    <ul className="rows">
      {rows.map(({ id, text, detail }) => (
        <li key={id}>
          <span dir="auto">{text}</span>
          {detail && <span className="muted">{detail}</span>}
        </li>
      ))}
    </ul>
  );
}

/** Named values. Empty ones are left out. */
export function Facts({ facts }: { facts: Record<string, string | null | undefined> }): ReactNode {
  const known = Object.entries(facts).filter(([, value]) => value);
  return (
    <dl className="facts">
      {known.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd dir="auto">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
