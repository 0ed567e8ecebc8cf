import { expect, test } from "vitest";
import { admin, otherClient, refusal, startServer } from "./server.ts";

test.each([
  ["profile", undefined, "read:profile", "write:profile read:users"],
  ["profile", { name: "x" }, "write:profile", "read:profile read:users"],
  ["users", undefined, "read:users", "read:profile write:profile"],
])("/api/%s with %o needs %s, even from an admin", async (path, json, needed, scope) => {
  const { login, api } = await startServer();
  const reply = await api(path, (await login({ ...admin, scope })).access_token, json);
  expect(reply).toMatchObject(refusal(403, "insufficient_scope"));
  expect(reply.headers.get("www-authenticate")).toContain(`scope="${needed}"`);
});

test("a profile change takes the name alone, and no reply holds a hash", async () => {
  const { login, api } = await startServer();
  const { access_token } = await login();
  await api("profile", access_token, { name: "Zoë", role: "admin", username: "admin" });
  expect((await api("profile", access_token, { name: "x".repeat(101) })).status).toBe(400);
  expect((await api("users", (await login(admin)).access_token)).users).toEqual([
    { username: "demo", name: "Zoë", role: "user" },
    { username: "admin", name: "Demo admin", role: "admin" },
  ]);
});

test("the API takes a live access token and nothing else", async () => {
  const { login, api, send, wait } = await startServer();
  const { access_token, refresh_token } = await login();
  expect((await send("/api/profile")).headers.get("www-authenticate")).toBe('Bearer realm="api"');
  expect(await api("profile", `"${access_token}"`)).toMatchObject(
    refusal(401, "invalid_token", "quotes"),
  );
  expect(await api("profile", refresh_token)).toMatchObject(refusal(401, "invalid_token"));
  wait(899);
  expect((await api("profile", access_token)).username).toBe("demo");
  wait(1);
  expect(await api("profile", access_token)).toMatchObject(
    refusal(401, "invalid_token", "expired"),
  );
});

test("revoking an access token ends it alone; revoking a refresh token ends the family", async () => {
  const { login, refresh, post, api } = await startServer();
  const first = await login();
  await post("revoke", { token: first.access_token, token_type_hint: "refresh_token" });
  expect((await api("profile", first.access_token)).error).toBe("invalid_token");

  const second = await refresh(first.refresh_token);
  expect((await api("profile", second.access_token)).status).toBe(200);
  await post("revoke", { token: second.refresh_token });
  expect((await api("profile", second.access_token)).error).toBe("invalid_token");
  expect((await refresh(second.refresh_token)).error).toBe("invalid_grant");
  expect((await post("revoke", { token: "never issued" })).status).toBe(200);
});

test("a client can neither revoke nor inspect another's tokens", async () => {
  const { login, post } = await startServer();
  const { access_token, refresh_token } = await login();
  for (const token of [access_token, refresh_token]) {
    const reply = await post("revoke", { token }, otherClient);
    expect(reply).toMatchObject(refusal(400, "invalid_grant", "another client"));
    expect((await post("introspect", { token }, otherClient)).active).toBe(false);
    expect((await post("introspect", { token })).active).toBe(true);
  }
});

test("introspection tells the kinds apart, and says one word of a dead token", async () => {
  const { login, refresh, post, wait } = await startServer();
  const introspect = async (token) => {
    const { status: _, headers: __, ...body } = await post("introspect", { token });
    return body;
  };
  const first = await login();
  const second = await refresh(first.refresh_token, { scope: "read:profile" });
  const now = Math.floor(Date.now() / 1000);
  const both = { active: true, client_id: "an app", sub: "demo", username: "demo" };
  expect(await introspect(first.refresh_token)).toEqual({ active: false });
  expect(await introspect(second.access_token)).toEqual({
    ...both,
    token_type: "Bearer",
    scope: "read:profile",
    exp: now + 900,
  });
  wait(900);
  expect(await introspect(second.access_token)).toEqual({ active: false });
  expect(await introspect(second.refresh_token)).toEqual({
    ...both,
    scope: "read:profile write:profile",
    exp: now + 86_400,
  });
});
