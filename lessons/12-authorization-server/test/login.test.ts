import { createUserAgent } from "@oauth-lessons/auth-server/testing";
import * as jose from "jose";
import * as client from "openid-client";
import { afterEach, describe, expect, test, vi } from "vitest";
import { API, basic, call, SUB, useServer } from "./server.ts";

const server = useServer();
/** Signed in after its first login, which saves a scrypt for each test. */
const agent = createUserAgent();
const errorOf = (url) => url.searchParams.get("error");
const later = (seconds) => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + seconds * 1000 });

afterEach(() => vi.useRealTimers());

describe("authorization", () => {
  test("code with PKCE ends in an ID token, and userinfo by GET and POST", async () => {
    const tokens = await server.logIn({}, agent);
    expect(tokens.claims()).toMatchObject({ iss: server.url, sub: SUB, name: "Zoë Demo" });
    const user = await client.fetchUserInfo(await server.discover(), tokens.access_token, SUB);
    // No email, because that scope was not asked for.
    expect(user).toEqual({ sub: SUB, name: "Zoë Demo", preferred_username: "demo" });
    expect(
      (await server.post("/userinfo", { access_token: tokens.access_token }, {})).body,
    ).toEqual(user);
  });

  test("the request may be a POST", async () => {
    const login = await server.begin();
    const { url } = await agent.open(
      `${server.url}/authorize`,
      Object.fromEntries(login.url.searchParams),
    );
    expect((await login.finish(url)).claims().sub).toBe(SUB);
  });

  test("a login begun at localhost moves to the issuer's name before any cookie is set", async () => {
    const { url } = await server.begin();
    const { headers } = await call(url.href.replace("127.0.0.1", "localhost"));
    expect([headers.get("location"), headers.get("set-cookie")]).toEqual([url.href, null]);
  });

  test("consent is remembered, until the app wants more or prompt asks again", async () => {
    const deny = async (params) =>
      errorOf(await agent.logIn((await server.begin(params)).url, { decision: "deny" }));
    expect(await deny({})).toBeNull();
    expect(await deny({ scope: "openid email" })).toBe("access_denied");
    expect(await deny({ prompt: "consent" })).toBe("access_denied");
  });

  test("prompt=none shows no page", async () => {
    const quietly = async (who, params) =>
      errorOf((await who.open((await server.begin({ prompt: "none", ...params })).url)).url);
    expect(await quietly(createUserAgent())).toBe("login_required");
    expect(await quietly(agent, { scope: "openid email" })).toBe("consent_required");
    expect(await quietly(agent)).toBeNull();
  });

  test("prompt=login and an exceeded max_age ask for the password again", async () => {
    const asks = async (params) =>
      (await agent.open((await server.begin(params)).url)).text.includes('name="password"');
    expect([await asks({ prompt: "login" }), await asks({ max_age: "3600" })]).toEqual([
      true,
      false,
    ]);
    later(3700);
    expect(await asks({ max_age: "3600" })).toBe(true);
  });

  test("logins in two tabs both finish, and both keep their tokens", async () => {
    const browser = createUserAgent();
    const logins = [await server.begin(), await server.begin()];
    const pages = [await browser.open(logins[0].url), await browser.open(logins[1].url)];
    for (const at of [0, 1])
      pages[at] = await browser.submit(pages[at], { username: " Demo", password: "demo-password" });
    const tokens = [];
    for (const at of [0, 1])
      tokens.push(
        await logins[at].finish((await browser.submit(pages[at], { decision: "allow" })).url),
      );
    for (const { access_token } of tokens)
      expect((await server.introspect(access_token)).active).toBe(true);
  });

  test.each([
    [{ code_challenge: "", code_challenge_method: "" }, /requires PKCE/],
    [{ code_challenge_method: "plain" }, /code_challenge_method/],
    [{ scope: "openid admin:tokens" }, /scope is not allowed/],
    [{ scope: "openid raed:posts" }, /may not ask for the scope raed:posts/],
    [{ resource: "https://other.example" }, /no resource/],
    [{ response_type: "token" }, /unsupported_response_type/],
  ])("%o is refused", async (params, reason) => {
    const { url } = await agent.open((await server.begin(params)).url);
    expect(decodeURIComponent(url.href.replaceAll("+", " "))).toMatch(reason);
    expect(url.searchParams.has("code")).toBe(false);
  });

  test("an unregistered redirect URI is never redirected to, and is shown as text", async () => {
    const { response, text } = await agent.open(
      (await server.begin({ redirect_uri: "https://a.example/<b>" })).url,
    );
    expect([response.status, response.headers.get("location")]).toEqual([400, null]);
    expect(text).toContain("https://a.example/&#60;b&#62; is not registered");
  });
});

describe("the sign-in and consent forms", () => {
  const credentials = { username: "demo", password: "demo-password" };

  test("each needs its own CSRF token", async () => {
    const other = await createUserAgent().open((await server.begin()).url);
    const csrf = /name="csrf" value="(.+?)"/.exec(other.text)[1];
    const browser = createUserAgent();
    const signIn = await browser.open((await server.begin()).url);
    expect((await browser.submit(signIn, { ...credentials, csrf })).text).toContain(
      "invalid_csrf_token",
    );
    const consent = await browser.submit(signIn, credentials);
    expect((await browser.submit(consent, { decision: "allow", csrf: "" })).text).toContain(
      "invalid_csrf_token",
    );
  });

  test("another browser cannot carry a login on", async () => {
    const page = await createUserAgent().open((await server.begin()).url);
    expect((await createUserAgent().submit(page, credentials)).text).toContain("another browser");
  });

  test("Allow does not stand in for a password", async () => {
    const browser = createUserAgent();
    const page = await browser.open((await server.begin()).url);
    expect((await browser.submit(page, { decision: "allow" })).text).toContain("password is wrong");
  });

  test("no other site can frame them, and a login_hint stays text", async () => {
    const { response, text } = await createUserAgent().open(
      (await server.begin({ login_hint: '"><script>' })).url,
    );
    expect(response.headers.get("content-security-policy")).toContain("frame-ancestors 'none'");
    expect(text).toContain('value="&#34;&#62;&#60;script&#62;"');
  });
});

describe("codes and refresh tokens", () => {
  test("a second use of a code ends what the first one got", async () => {
    const login = await server.begin();
    const form = login.form(await agent.logIn(login.url));
    const { body: tokens } = await server.post("/token", form);
    expect((await server.post("/token", form)).body.error_description).toMatch(/already consumed/);
    expect(await server.introspect(tokens.access_token)).toEqual({ active: false });
  });

  test("refresh rotates, never widens, and reuse ends the family, JWTs too", async () => {
    const first = await server.logIn({ scope: "read:posts", resource: API }, agent);
    expect((await server.refresh(first.refresh_token, { scope: "write:posts" })).body.error).toBe(
      "invalid_scope",
    );
    const second = await client.refreshTokenGrant(await server.discover(), first.refresh_token);
    expect(second.refresh_token).not.toBe(first.refresh_token);
    expect(jose.decodeJwt(second.access_token)).toMatchObject({
      sub: SUB,
      aud: API,
      realm_access: { roles: ["reader"] },
    });
    expect((await server.introspect(second.access_token)).active).toBe(true);

    expect((await server.refresh(first.refresh_token)).body.error_description).toMatch(
      /already used/,
    );
    expect((await server.refresh(second.refresh_token)).body.error).toBe("invalid_grant");
    expect(await server.introspect(second.access_token)).toEqual({ active: false });
  });

  test("another client cannot use a refresh token", async () => {
    const { refresh_token } = await server.logIn({}, agent);
    const { body } = await server.post(
      "/token",
      { grant_type: "refresh_token", refresh_token },
      basic("legacy-client"),
    );
    expect(body.error_description).toBe("client mismatch");
  });
});

describe("logout", () => {
  const logoutUrl = async (tokens, more = {}) =>
    client.buildEndSessionUrl(await server.discover(), {
      id_token_hint: tokens.id_token,
      post_logout_redirect_uri: `${server.app.url}/`,
      ...more,
    });

  test("it asks first, then ends the session and its tokens, and tells the app", async () => {
    const browser = createUserAgent();
    const tokens = await server.logIn({}, browser);
    const page = await browser.open(await logoutUrl(tokens, { state: "bye" }));
    expect((await server.introspect(tokens.access_token)).active).toBe(true);
    expect((await browser.submit(page, { logout: "yes", xsrf: "forged" })).text).toContain(
      "xsrf token invalid",
    );

    expect((await browser.submit(page, { logout: "yes" })).url.href).toBe(
      `${server.app.url}/?state=bye`,
    );
    expect(await server.introspect(tokens.access_token)).toEqual({ active: false });
    expect((await server.refresh(tokens.refresh_token)).body.error).toBe("invalid_grant");
    expect(errorOf((await browser.open((await server.begin({ prompt: "none" })).url)).url)).toBe(
      "login_required",
    );

    const { logout_token } = server.app.requestsTo("/api/backchannel-logout").at(-1).body;
    const keys = jose.createRemoteJWKSet(new URL(`${server.url}/jwks`));
    const { payload } = await jose.jwtVerify(logout_token, keys, {
      typ: "logout+jwt",
      audience: "demo-client",
    });
    expect(payload).toMatchObject({ sub: SUB, sid: tokens.claims().sid });
  });

  test("offline_access outlives it", async () => {
    const browser = createUserAgent();
    const tokens = await server.logIn(
      { scope: "openid offline_access", prompt: "consent" },
      browser,
    );
    await browser.submit(await browser.open(await logoutUrl(tokens)), { logout: "yes" });
    expect((await server.refresh(tokens.refresh_token)).status).toBe(200);
  });

  test("it returns only to a registered address", async () => {
    const url = await logoutUrl(await server.logIn({}, agent), {
      post_logout_redirect_uri: "https://other.example/",
    });
    expect((await call(url)).body.error_description).toMatch(/not registered/);
  });
});

describe("rate limits", () => {
  const limited = useServer((config) => {
    config.rate_limits = { logins_per_minute: 3, wrong_passwords_per_user: 2, wrong_passwords: 9 };
  });
  const proxied = useServer(
    (config) => Object.assign(config, { rate_limits: { wrong_passwords: 1 } }),
    () => ({ TRUST_PROXY: "1" }),
  );
  const guess = (username, password, headers = {}) =>
    limited.post(
      "/token",
      { grant_type: "password", username, password },
      { ...basic("legacy-client"), ...headers },
    );

  test("right passwords do not count, however many arrive at once", async () => {
    const replies = await Promise.all([1, 2, 3].map(() => guess("demo", "demo-password")));
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200]);
  });

  test("parallel guesses stop at the limit, on the page and in the grant alike", async () => {
    const replies = await Promise.all(
      [1, 2, 3, 4, 5].map((n) => guess("DEMO", "wrong", { "x-forwarded-for": `192.0.2.${n}` })),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([400, 400, 429, 429, 429]);
    await expect(limited.logIn()).rejects.toThrow(/Too many wrong passwords/);
    expect((await guess("admin", "admin-password")).status).toBe(200);
  });

  test("so do guesses spread over many names, until the window ends", async () => {
    for (const name of ["a", "b", "c"]) await guess(name, "wrong");
    const { status, headers } = await guess("admin", "admin-password");
    expect([status, Number(headers.get("retry-after")) > 0]).toEqual([429, true]);
    later(301);
    expect((await guess("demo", "demo-password")).status).toBe(200);
  });

  test("behind a trusted proxy, each caller has a limit of their own", async () => {
    const from = async (address) => {
      const form = { grant_type: "password", username: "demo", password: "wrong" };
      return (
        await proxied.post("/token", form, {
          ...basic("legacy-client"),
          "x-forwarded-for": address,
        })
      ).status;
    };
    const statuses = [];
    for (const address of ["192.0.2.1", "forged, 192.0.2.1", "192.0.2.2"])
      statuses.push(await from(address));
    expect(statuses).toEqual([400, 429, 400]);
  });

  test("logins are limited for each address", async () => {
    later(1000);
    const { url } = await limited.begin();
    const statuses = [];
    for (let n = 0; n < 4; n++) statuses.push((await call(url)).status);
    expect(statuses).toEqual([303, 303, 303, 429]);
  });
});
