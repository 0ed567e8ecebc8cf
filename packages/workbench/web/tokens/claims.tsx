import type { JsonObject } from "@oauth-lessons/jwt-utils/decode";
import type { ReactNode } from "react";
import { asText } from "../traffic/fields.ts";
import { CLAIMS } from "../traffic/glossary.ts";
import { Explained } from "../traffic/message.tsx";

const TIMES = ["exp", "nbf", "iat", "auth_time", "updated_at"];
const UNITS = [
  ["year", 31_557_600],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

export function Claims({ claims }: { claims: JsonObject }): ReactNode {
  return (
    <dl className="fields">
      {Object.entries(claims).map(([name, value]) => (
        <Explained key={name} name={name} place="" meaning={CLAIMS.get(name)}>
          <span className="value">{asText(value)}</span>
          {TIMES.includes(name) && typeof value === "number" && <span> {describeTime(value)}</span>}
        </Explained>
      ))}
    </dl>
  );
}

function describeTime(seconds: number): string {
  const date = new Date(seconds * 1000);
  if (Number.isNaN(date.getTime())) return "is no date";
  const ahead = seconds - Date.now() / 1000;
  const [unit, size] = UNITS.find(([, size]) => Math.abs(ahead) >= 2 * size) ?? UNITS[4];
  const distance = new Intl.RelativeTimeFormat("en").format(Math.round(ahead / size), unit);
  return `${date.toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" })}, ${distance}`;
}
