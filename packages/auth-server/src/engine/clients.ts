import type { X509Certificate } from "node:crypto";
import { TLSSocket } from "node:tls";
import { isLoopback, SettingsError, safeEqual } from "@oauth-lessons/server-utils";
import {
  type ClientMetadata,
  type Configuration,
  errors,
  type KoaContextWithOIDC,
  type MTLSConfiguration,
  Provider,
} from "oidc-provider";
import type { ClientConfig } from "../config/schema.ts";
import type { Context } from "../context.ts";
import { epochSeconds } from "../records.ts";

/** Each assertion is remembered until it expires, so it may not ask for long. */
const MAX_ASSERTION_LIFETIME = 3600;

export function clientSettings({ config, directory }: Context): Configuration {
  return {
    clients: config.clients.map(toMetadata),
    clientAuthMethods: config.auth_methods,
    pkce: { required: (_ctx, client) => directory.client(client.clientId)?.require_pkce ?? true },
    // Only a public client lives in a page, and only at the origins of its redirect URIs.
    clientBasedCORS: (_ctx, origin, client) =>
      client.clientAuthMethod === "none" &&
      (client.redirectUris ?? []).some((uri) => new URL(uri).origin === origin),
    assertJwtClientAuthClaimsAndHeader(_ctx, claims): void {
      if (Number(claims.exp) > epochSeconds() + MAX_ASSERTION_LIFETIME + 60) {
        throw new errors.InvalidClientAuth("the assertion's exp is more than an hour away");
      }
    },
    fetch: fetchFromClients(config.clients),
    fetchResponseBodyLimits: { jwks_uri: 64 * 1024 },
  };
}

/** The engine has rules of its own, and would apply them only at a client's first request. */
export async function checkClients(
  { config, mtlsUrl }: Context,
  provider: Provider,
): Promise<void> {
  const faults: string[] = [];
  for (const { client_id } of config.clients) {
    await provider.Client.find(client_id).catch((error: errors.OIDCProviderError) => {
      faults.push(`The client "${client_id}": ${error.error_description ?? error.message}`);
    });
  }
  if (config.auth_methods.includes("tls_client_auth") !== (mtlsUrl !== undefined)) {
    faults.push(
      "tls_client_auth in auth_methods and a mutual TLS listener (MTLS_PORT) go together.",
    );
  }
  if (faults.length > 0) throw new SettingsError(faults);
}

function toMetadata(client: ClientConfig): ClientMetadata {
  const { resources, introspects, accept_basic_and_post, require_pkce, extras, ...rest } = client;
  return {
    ...rest,
    scope: client.scope || undefined,
    response_types: client.grant_types.includes("authorization_code") ? ["code"] : [],
    backchannel_logout_session_required: client.backchannel_logout_uri !== undefined,
    tls_client_certificate_bound_access_tokens:
      client.token_endpoint_auth_method === "tls_client_auth",
  };
}

/**
 * The engine calls no private address, so that a client cannot aim it at the network behind it.
 * The exception is a loopback URL that the operator wrote into the configuration.
 */
function fetchFromClients(clients: ClientConfig[]): Configuration["fetch"] {
  const exempt = clients
    .flatMap((client) => [client.backchannel_logout_uri ?? [], client.jwks_uri ?? []].flat())
    .map((uri) => new URL(uri))
    .filter((url) => isLoopback(url.hostname))
    .map((url) => url.href);
  return (url, options) => {
    if (!exempt.includes(String(url))) return fetch(url, options);
    const { dispatcher: _, ...unguarded } = options as RequestInit & { dispatcher?: unknown };
    return fetch(url, { ...unguarded, redirect: "manual" });
  };
}

/** The engine takes Basic and the body as one method. A client gets only the one it registered. */
export function holdClientsToTheirMethod({ directory }: Context, provider: Provider): void {
  provider.Client.prototype.compareClientSecret = function (actual: string): boolean {
    const used = Provider.ctx?.oidc.params?.client_secret
      ? "client_secret_post"
      : "client_secret_basic";
    if (used !== this.clientAuthMethod && !directory.client(this.clientId)?.accept_basic_and_post) {
      throw new errors.InvalidClientAuth(
        `${used} does not match the registered client authentication method`,
      );
    }
    return this.clientSecret !== undefined && safeEqual(actual, this.clientSecret);
  };
}

/** The certificate comes from the TLS handshake itself, and never from a header. */
export function mtlsFeature({ config }: Context): MTLSConfiguration {
  if (!config.auth_methods.includes("tls_client_auth")) return { enabled: false };
  return {
    enabled: true,
    tlsClientAuth: true,
    certificateBoundAccessTokens: true,
    getCertificate: certificateOf,
    certificateAuthorized: ({ socket }) => socket instanceof TLSSocket && socket.authorized,
    // Node lists the subject's parts one a line, in the reverse of RFC 4514's order.
    certificateSubjectMatches: (ctx, _property, expected) =>
      certificateOf(ctx)?.subject?.split("\n").reverse().join(",") === expected,
  };
}

function certificateOf({ socket }: KoaContextWithOIDC): X509Certificate | undefined {
  return socket instanceof TLSSocket ? socket.getPeerX509Certificate() : undefined;
}
