import type { JsonObject } from "@oauth-lessons/jwt-utils/decode";
import { type ReactNode, useState } from "react";
import type { HttpReply } from "../../src/traffic/types.ts";
import { useBench } from "../bench.ts";
import { CodeBox, Result } from "../parts.tsx";
import { ReplyView } from "../traffic/message.tsx";
import { useAction } from "../use-action.ts";

/** Sends the token with other claims under its old signature, as a forger would have to. */
export function Tamper({ token, payload }: { token: string; payload: JsonObject }): ReactNode {
  const { send, bearerUrl } = useBench();
  const original = JSON.stringify(payload, null, 2);
  const [claims, setClaims] = useState(original);
  const [url, setUrl] = useState(bearerUrl);
  const [outcome, run] = useAction<HttpReply>();

  async function sendToken(): Promise<HttpReply> {
    const sent = claims === original ? token : withPayload(token, claims);
    return send({ method: "GET", url, headers: { Authorization: `Bearer ${sent}` }, body: "" });
  }

  return (
    <>
      <p className="muted">
        Edit the claims and send the token. Its signature stays as it was, since a forger has no
        key.
      </p>
      <CodeBox label="Claims" value={claims} onChange={setClaims} />
      <CodeBox label="Send it as a Bearer token to" value={url} onChange={setUrl} />
      <button type="button" className="primary" onClick={() => run(sendToken)}>
        {claims === original ? "Send it unchanged" : "Send the changed token"}
      </button>
      <Result of={outcome} waiting="Sending…">
        {(reply) => <ReplyView reply={reply} />}
      </Result>
    </>
  );
}

function withPayload(token: string, claims: string): string {
  let json: string;
  try {
    json = JSON.stringify(JSON.parse(claims));
  } catch (error) {
    throw new Error(`The claims are not JSON: ${Object(error).message}`);
  }
  const base64 = btoa(String.fromCharCode(...new TextEncoder().encode(json)));
  const payload = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return token.split(".").with(1, payload).join(".");
}
