import { OAuth2Server } from "oauth2-mock-server";
import { expect, onTestFinished, test } from "vitest";
import { AUDIENCE, invalidToken, startApi } from "./api.ts";

test.each(["RS256", "PS256", "ES256"])("works with oauth2-mock-server and %s", async (alg) => {
  const server = new OAuth2Server();
  await server.issuer.keys.generate(alg);
  await server.start(0, "127.0.0.1");
  onTestFinished(() => server.stop());
  const ISSUER = `http://127.0.0.1:${server.address().port}`;
  server.issuer.url = ISSUER;

  const env = { ISSUER, AUDIENCE, CLIENT_ID: "api", CLIENT_SECRET: "secret" };
  const { read, write, remove } = await startApi({ env });
  const request = async (params) => {
    const body = new URLSearchParams({ grant_type: "client_credentials", ...params });
    return (await fetch(`${ISSUER}/token`, { method: "POST", body })).json();
  };
  const tokenFor = async (scope, aud = AUDIENCE) => (await request({ scope, aud })).access_token;

  const token = await tokenFor("read:posts write:posts");
  const { id } = await write(token);
  expect((await read(token)).posts).toHaveLength(1);
  expect((await write(await tokenFor("read:posts"))).error).toBe("insufficient_scope");
  expect(await read(await tokenFor("read:posts", "other"))).toMatchObject(invalidToken("(aud)"));

  // Even one whose audience happens to be ours.
  const login = await request({ grant_type: "authorization_code", code: "x", client_id: AUDIENCE });
  expect((await read(login.id_token)).error_description).toContain("ID token");

  server.service.once("beforeIntrospect", (reply) => {
    reply.body = { active: false };
  });
  expect(await remove(token, id)).toMatchObject(invalidToken("no longer active"));
  expect((await remove(token, id)).status).toBe(204);
});
