import { describe, expect, test } from "vitest";
import { admin, client, demo, otherClient, refusal, startServer } from "./server.ts";

describe("the password grant", () => {
  test("takes JSON, with the client in the body, and is not to be cached", async () => {
    const { send } = await startServer();
    const reply = await send("/oauth/token", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ ...demo, ...client, scope: null }),
    });
    expect(reply).toMatchObject({ status: 200, token_type: "Bearer", expires_in: 900 });
    expect(reply.headers.get("cache-control")).toBe("no-store");
  });

  test.each([
    [demo, "", "read:profile write:profile"],
    [demo, " read:profile  read:users read:profile", "read:profile"],
    [admin, "read:users", "read:users"],
  ])("states what it granted, case %#", async (user, scope, granted) => {
    const { login } = await startServer();
    expect((await login({ ...user, scope })).scope).toBe(granted);
  });

  test.each([
    [{ password: "wrong" }, "invalid_grant", "The username or password is wrong."],
    [{ username: "nobody" }, "invalid_grant", "The username or password is wrong."],
    [{ password: "" }, "invalid_request", "password parameter is missing"],
    [{ grant_type: "client_credentials" }, "unsupported_grant_type", "password or refresh_token"],
    [{ scope: "read:users" }, "invalid_scope", "none of those"],
    [{ scope: "read:profile,write:profile" }, "invalid_scope", "separated by spaces"],
    [{ client_secret: "also here" }, "invalid_request", "not both"],
    [{ client_id: "other" }, "invalid_request", "not both"],
  ])("refuses %o", async (params, error, words) => {
    const { login } = await startServer();
    expect(await login(params)).toMatchObject(refusal(400, error, words));
  });

  test.each([
    [400, "once", "x-www-form-urlencoded", "username=demo&username=admin"],
    [400, "as a string", "json", '{"password":{"$ne":""}}'],
    [400, "looks like JSON", "x-www-form-urlencoded", '{"grant_type":"password"}'],
    [400, "Content-Type", "json", "{"],
    [400, "as a form or a JSON object", "json", "[]"],
    [400, "as a form or a JSON object", "octet-stream", "grant_type=password"],
    [413, "too large", "x-www-form-urlencoded", `password=${"x".repeat(9000)}`],
  ])("answers %i and %j to an unreadable body", async (status, words, type, body) => {
    const { send } = await startServer();
    const init = { method: "POST", headers: { "content-type": `application/${type}` }, body };
    expect(await send("/oauth/token", init)).toMatchObject(
      refusal(status, "invalid_request", words),
    );
  });
});

describe.each(["token", "revoke", "introspect"])("/oauth/%s", (name) => {
  test.each([
    ["no client", null, "Send client_id"],
    ["a wrong secret", { ...client, client_secret: otherClient.client_secret }, "is wrong"],
    ["an unknown client", { ...client, client_id: "stranger" }, "is wrong"],
    ["an empty secret", { ...client, client_secret: "" }, "Send client_id"],
  ])("refuses %s", async (_, from, words) => {
    const { post } = await startServer();
    const reply = await post(name, { ...demo, token: "any" }, from);
    expect(reply).toMatchObject(refusal(401, "invalid_client", words));
    expect(reply.headers.get("www-authenticate")).toMatch(/^Basic /);
  });
});

test("a secret that was not form-encoded for Basic gets a hint", async () => {
  const { send } = await startServer();
  const headers = { authorization: `BASIC ${btoa("an+app:ab+cd/ef=")}` };
  const reply = await send("/oauth/token", {
    method: "POST",
    headers,
    body: new URLSearchParams(demo),
  });
  expect(reply).toMatchObject(refusal(401, "invalid_client", "%2B"));
});

describe("guessing", () => {
  test.each(["demo", "nobody"])("ten guesses at once for %s get five answers", async (username) => {
    const { login } = await startServer();
    const guesses = Array.from({ length: 10 }, (_, i) =>
      login({ username, password: `guess ${i}` }),
    );
    const statuses = (await Promise.all(guesses)).map((reply) => reply.status).sort();
    expect(statuses).toEqual([...Array(5).fill(400), ...Array(5).fill(429)]);
  });

  test("the lock holds the right password too, spares who is signed in, and ends", async () => {
    const { login, refresh, wait } = await startServer();
    const before = await login();
    await Promise.all(Array.from({ length: 5 }, () => login({ password: "wrong" })));
    wait(100);
    const locked = await login();
    expect(locked).toMatchObject(refusal(429, "too_many_requests", "wrong passwords"));
    expect(locked.headers.get("retry-after")).toBe("200");
    expect((await refresh(before.refresh_token)).status).toBe(200);
    expect((await login(admin)).status).toBe(200);
    wait(200);
    expect((await login()).status).toBe(200);
  });
});

describe("refresh", () => {
  test("reuse of any earlier token ends the family, and no other", async () => {
    const { login, refresh, api } = await startServer();
    const [first, elsewhere] = await Promise.all([login(), login()]);
    const second = await refresh(first.refresh_token);
    const third = await refresh(second.refresh_token);
    expect((await api("profile", first.access_token)).status).toBe(200);

    expect(await refresh(first.refresh_token)).toMatchObject(
      refusal(400, "invalid_grant", "already used"),
    );
    expect(await refresh(third.refresh_token)).toMatchObject(
      refusal(400, "invalid_grant", "revoked"),
    );
    for (const { access_token } of [first, second, third]) {
      expect((await api("profile", access_token)).error).toBe("invalid_token");
    }
    expect((await refresh(elsewhere.refresh_token)).status).toBe(200);
  });

  test("of ten requests with one token, one wins", async () => {
    const { login, refresh } = await startServer();
    const { refresh_token } = await login();
    const replies = await Promise.all(Array.from({ length: 10 }, () => refresh(refresh_token)));
    expect(replies.filter((reply) => reply.status === 200)).toHaveLength(1);
  });

  test("scope narrows for one access token, and never widens", async () => {
    const { login, refresh, api } = await startServer();
    const { refresh_token } = await login({ ...admin, scope: "read:profile write:profile" });
    const wider = await refresh(refresh_token, { scope: "read:profile read:users" });
    expect(wider).toMatchObject(refusal(400, "invalid_scope", "cannot add"));
    const narrow = await refresh(refresh_token, { scope: "read:profile" });
    expect((await api("profile", narrow.access_token, { name: "x" })).status).toBe(403);
    expect((await refresh(narrow.refresh_token)).scope).toBe("read:profile write:profile");
  });

  test("another client, an access token or a bad paste gets nothing, and spends nothing", async () => {
    const { login, refresh } = await startServer();
    const { access_token, refresh_token } = await login();
    const unknown = refusal(400, "invalid_grant", "unknown");
    expect(await refresh(refresh_token, {}, otherClient)).toMatchObject(unknown);
    for (const slip of [access_token, refresh_token.slice(0, -1), `${refresh_token}\n`]) {
      expect(await refresh(slip)).toMatchObject(unknown);
    }
    expect((await refresh(refresh_token)).status).toBe(200);
  });

  test("a login ends after a day, however often it is refreshed", async () => {
    const { login, refresh, wait } = await startServer();
    const { refresh_token } = await login();
    wait(86_400 - 60);
    const last = await refresh(refresh_token);
    expect(last.expires_in).toBe(60);
    wait(60);
    expect((await refresh(last.refresh_token)).error).toBe("invalid_grant");
  });
});
