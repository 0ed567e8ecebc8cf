import { afterEach, expect, test, vi } from "vitest";
import { cleanToken, decodeToken } from "../src/decode.ts";
import { verifyToken } from "../src/index.ts";
import { encode, forge, NOW, secret, thrown } from "./helpers.ts";

const payload = { name: "Zoë 山田 🙂", exp: NOW };
const token = forge(payload);
const wrapped = (separator) => token.match(/.{1,40}/g).join(separator);

afterEach(() => vi.unstubAllGlobals());

test("decodes UTF-8 without Node's Buffer", () => {
  vi.stubGlobal("Buffer", undefined);
  const decoded = decodeToken(token);
  vi.unstubAllGlobals();
  expect(decoded).toEqual({ header: { alg: "HS256", typ: "JWT" }, payload });
});

test("reads an unsigned token too, because reading proves nothing", () => {
  expect(decodeToken(`${encode({ alg: "none" })}.${encode({ a: 1 })}.`).payload).toEqual({ a: 1 });
});

test.each([
  ["", "no token"],
  ["an-opaque-token", "found 1"],
  ["a.b.c.d.e", "encrypted"],
  [`${encode({})}.e30=.x`, "payload is not base64url"],
  [`${encode({})}.${encode([])}.x`, "not a JSON object"],
  [`${encode({})}.${Buffer.from('{"a":"ë"}', "latin1").toString("base64url")}.x`, "UTF-8"],
])("says what is wrong with %j", (text, words) => {
  expect(() => decodeToken(text)).toThrow(words);
});

test.each([
  `"${token}"`,
  `'${token}'`,
  `“${token}”`,
  `\`${token}\``,
  `<${token}>`,
  `"${token}",`,
  ` ${token}\r\n`,
  `${token}%`,
  `\ufeff${token}\u200b`,
  `Bearer ${token}`,
  `bearer\n${token}`,
  `Bearer Bearer ${token}`,
  `Bearer "${token}"`,
  `Authorization: Bearer ${token}`,
  `-H 'authorization: BEARER ${token}' \\`,
  `{"access_token": "${token}", "token_type": "Bearer"}`,
  `#access_token=${token}&state=1`,
  wrapped("\n"),
  wrapped("\r\n  "),
  wrapped(" \\\n"),
  wrapped("\\n"),
])("paste %# is cleaned for a box, and refused with a hint by verifyToken", (pasted) => {
  expect(cleanToken(pasted)).toBe(token);
  const error = thrown(() => verifyToken(pasted, { key: secret, algorithms: ["HS256"] }));
  expect(error.code).toBe("malformed");
  expect(error.message).toContain("Send the token alone");
});
