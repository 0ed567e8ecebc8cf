import { expect, test } from "vitest";
import { mergeExtras } from "../src/config/extras.ts";
import { generateSigningKey, parseConfig } from "../src/index.ts";
import { client, config, user } from "./fixtures.ts";

const withClient = (change) => ({ clients: [{ ...client, ...change }] });
const isPublic = { token_endpoint_auth_method: "none", client_secret: undefined };
const byKey = (jwk) => ({
  auth_methods: ["private_key_jwt"],
  ...withClient({
    token_endpoint_auth_method: "private_key_jwt",
    client_secret: undefined,
    jwks: jwk && { keys: [jwk] },
  }),
});
const privateJwk = await generateSigningKey("ES256");

test.each([
  [/version: must be 1/, { version: 2 }],
  [/Unrecognized key: "redirect_uri"/, withClient({ redirect_uri: "https://app.example" })],
  [
    /redirect_uris\[0\]: must be an https URL/,
    withClient({ redirect_uris: ["http://app.example/"] }),
  ],
  [
    /redirect_uris\[0\]: must be an https URL/,
    withClient({ redirect_uris: ["https://*.app.example/"] }),
  ],
  [/needs redirect_uris/, withClient({ redirect_uris: [] })],
  [/needs a client_secret/, withClient({ client_secret: undefined })],
  [/not in auth_methods/, { auth_methods: ["none"] }],
  [
    /client_secret_post, which is not in auth_methods/,
    { auth_methods: ["client_secret_basic"], ...withClient({ accept_basic_and_post: true }) },
  ],
  [/at least 32 characters/, withClient({ token_endpoint_auth_method: "client_secret_jwt" })],
  [
    /needs a tls_client_auth_subject_dn/,
    withClient({ token_endpoint_auth_method: "tls_client_auth" }),
  ],
  [/needs one of jwks and jwks_uri/, byKey(undefined)],
  [/has a private key/, byKey(privateJwk)],
  [/not a readable public JWK/, byKey({ kty: "EC" })],
  [/must use PKCE/, withClient({ ...isPublic, require_pkce: false })],
  [
    /neither client_credentials nor password/,
    withClient({ ...isPublic, grant_types: ["password"] }),
  ],
  [/cannot introspect/, withClient({ ...isPublic, introspects: ["urn:api"] })],
  [
    /no grant that issues one/,
    withClient({ grant_types: ["client_credentials", "refresh_token"] }),
  ],
  [/"toString", which is not under "scopes"/, withClient({ scope: "toString" })],
  [/not under "resources"/, withClient({ resources: ["urn:api"] })],
  [/only grant must be client_credentials/, withClient({ scope: "admin:tokens" })],
  [/this server's own/, { resources: [{ resource: "urn:api", scope: "admin:tokens" }] }],
  [/client_id "app" is used twice/, { clients: [client, client] }],
  [/username "demo" is used twice/, { users: [user, { ...user, sub: "2", username: "Demo" }] }],
  [/both a client_id and a user's sub/, { users: [{ ...user, sub: "app" }] }],
  [/must be a scrypt hash/, { users: [{ ...user, password_hash: "app-secret" }] }],
  [/extras.claims.aud: is registered/, withClient({ extras: { claims: { aud: "x" } } })],
  [/lifetimes.code/, { lifetimes: { code: 60_000 } }],
])("%s", (reason, change) => {
  const parse = () => parseConfig({ ...config, ...change });
  expect(parse).toThrow(reason);
  expect(parse).not.toThrow(/app-secret/);
});

test("several faults are named at once", () => {
  const faulty = { ...config, ...withClient({ scope: "other", redirect_uris: [] }) };
  expect(() => parseConfig(faulty, "a.json")).toThrow(
    /a.json: .*"other".*a.json: .*redirect_uris/s,
  );
  expect(() => parseConfig({ ...config, name: "", users: 1 })).toThrow(/name: is empty.*users: /s);
});

test("extras merge at every depth, and reach no prototype", () => {
  const hostile = JSON.parse('{"claims":{"a":{"__proto__":{"polluted":true},"list":[2]}}}');
  const merged = mergeExtras({ claims: { a: { kept: 1, list: [1] } } }, undefined, hostile);
  expect(merged.claims.a).toMatchObject({ kept: 1, list: [2] });
  expect([merged.claims.a.polluted, {}.polluted]).toEqual([undefined, undefined]);
});
