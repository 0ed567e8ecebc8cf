import { cleanToken, type DecodedToken, decodeToken } from "@oauth-lessons/jwt-utils/decode";
import type { ReactNode } from "react";
import { isMasked, useBench } from "../bench.ts";
import { CodeBox } from "../parts.tsx";
import { Claims } from "./claims.tsx";
import { isJwt, tokensOf } from "./find.ts";
import { Tamper } from "./tamper.tsx";
import { Verify } from "./verify.tsx";

const MAX_LISTED = 8;

export function TokensPanel({
  text,
  onChange,
}: {
  text: string;
  onChange(text: string): void;
}): ReactNode {
  const tokens = tokensOf(useBench().traffic.exchanges).slice(0, MAX_LISTED);
  const token = cleanToken(text);
  return (
    <div className="scroller stack">
      {tokens.length > 0 && (
        <ul className="chips" aria-label="Tokens in the traffic, newest first">
          {tokens.map(({ name, value }) => (
            <li key={value}>
              <button type="button" aria-pressed={value === token} onClick={() => onChange(value)}>
                {name.replace("Authorization: ", "")}{" "}
                <small>
                  {isMasked(value)
                    ? "masked"
                    : `${isJwt(value) ? "JWT" : "opaque"} …${value.slice(-5)}`}
                </small>
              </button>
            </li>
          ))}
        </ul>
      )}
      <CodeBox
        label="Token"
        value={text}
        onChange={onChange}
        placeholder="Pick a token from the traffic, or paste one. It stays on this machine."
      />
      {token && <TokenView key={token} token={token} />}
    </div>
  );
}

function TokenView({ token }: { token: string }): ReactNode {
  if (isMasked(token))
    return <p className="verdict">This token is masked. Reveal secrets, then pick it again.</p>;
  if (!token.startsWith("eyJ") && !isJwt(token)) {
    return (
      <p className="verdict">
        <strong>This token is opaque.</strong> It has nothing inside to read. Only the server that
        issued it knows what it stands for, and an API has to ask that server.
      </p>
    );
  }

  let decoded: DecodedToken;
  try {
    decoded = decodeToken(token);
  } catch (error) {
    return <p className="verdict bad">{Object(error).message}</p>;
  }
  const [header, payload, signature] = token.split(".");
  return (
    <>
      <p className="jwt">
        <span className="part-header">{header}</span>.
        <span className="part-payload">{payload}</span>.
        <span className="part-signature">{signature}</span>
      </p>
      <h2 className="part-header">Header</h2>
      <Claims claims={decoded.header} />
      <h2 className="part-payload">Payload</h2>
      <Claims claims={decoded.payload} />
      <h2 className="part-signature">Signature</h2>
      <Verify token={token} />
      <h2>Change a claim</h2>
      <Tamper token={token} payload={decoded.payload} />
    </>
  );
}
