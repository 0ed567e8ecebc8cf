import express from "express";
import { expect, onTestFinished, test } from "vitest";
import { discover, endpoint } from "../src/calls/index.ts";
import { listen, setting } from "../src/index.ts";

const shape = { jwks_uri: endpoint };

async function serve(path, metadata) {
  const app = express().get(path, (_req, res) => res.json(metadata(url)));
  const { port, close } = await listen(app, { port: 0 });
  onTestFinished(() => close());
  const url = `http://127.0.0.1:${port}`;
  return url;
}

test.each([
  ["", "/.well-known/openid-configuration"],
  ["/", "/.well-known/openid-configuration"],
  ["/tenant", "/tenant/.well-known/openid-configuration"],
  ["/tenant", "/.well-known/oauth-authorization-server/tenant"],
])("an issuer ending in %j is found at %s", async (end, path) => {
  const url = await serve(path, (url) => ({ issuer: url + end, jwks_uri: `${url}/jwks` }));
  expect(await discover(url + end, shape)).toMatchObject({ jwks_uri: `${url}/jwks` });
});

test.each([
  [/ISSUER is ".*\d", but .* ".*\/"/, (url) => ({ issuer: `${url}/`, jwks_uri: url })],
  [/jwks_uri is missing or not/, (url) => ({ issuer: url, jwks_uri: "http://issuer.invalid/" })],
])("metadata is refused with %s", async (words, metadata) => {
  const url = await serve("/.well-known/openid-configuration", metadata);
  await expect(discover(url, shape)).rejects.toThrow(words);
});

test("ISSUER keeps its slash, and is not the discovery URL", () => {
  expect(setting.issuer.parse("https://issuer.invalid/")).toBe("https://issuer.invalid/");
  const pasted = "https://issuer.invalid/.well-known/openid-configuration";
  expect(() => setting.issuer.parse(pasted)).toThrow("the issuer itself");
});
