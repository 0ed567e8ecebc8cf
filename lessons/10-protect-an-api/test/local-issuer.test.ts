import { issuerForApi } from "@oauth-lessons/local-provider/issuer";
import { expect, test } from "vitest";
import { invalidToken, startApi } from "./api.ts";

async function start() {
  const api = await startApi({ provider: issuerForApi });
  const post = (path, params) =>
    fetch(api.env.ISSUER + path, {
      method: "POST",
      headers: { authorization: `Basic ${btoa("demo-client:demo-secret")}` },
      body: new URLSearchParams(params),
    });
  async function newToken(resource = api.env.AUDIENCE) {
    const params = { grant_type: "client_credentials", scope: "read:posts write:posts", resource };
    return (await (await post("/token", params)).json()).access_token;
  }
  return { ...api, newToken, revoke: (token) => post("/revoke", { token }) };
}

test("a revoked JWT still reads, and no longer deletes", async () => {
  const { newToken, revoke, read, write, remove } = await start();
  const token = await newToken();
  const { id, author } = await write(token);
  expect(author).toBe("demo-client");
  await revoke(token);
  expect((await read(token)).posts).toHaveLength(1);
  expect(await remove(token, id)).toMatchObject(invalidToken("no longer active"));
  expect((await remove(await newToken(), id)).status).toBe(204);
});

test("a revoked opaque token ends at once", async () => {
  const { newToken, revoke, read, env } = await start();
  const token = await newToken(`${env.AUDIENCE}/opaque`);
  expect(token).not.toContain(".");
  expect((await read(token)).status).toBe(200);
  await revoke(token);
  expect(await read(token)).toMatchObject(invalidToken("revoked"));
});

test.each([
  ["wrong-issuer", invalidToken("(iss)")],
  ["wrong-audience", invalidToken("(aud)")],
  ["wrong-signature", invalidToken("signature")],
  ["expired", invalidToken("expired")],
  ["unsigned", invalidToken("not signed")],
  ["id-token", { status: 401 }],
  ["plain-jwt", { status: 200 }],
  ["rotated-key", { status: 200 }],
])("what if: %s", async (id, expected) => {
  const { newToken, read, whatIf } = await start();
  expect((await read(await newToken())).status).toBe(200);
  await whatIf(id);
  expect(await read(await newToken())).toMatchObject(expected);
});
