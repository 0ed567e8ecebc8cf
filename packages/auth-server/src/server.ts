import type { Router } from "express";
import type { Provider } from "oidc-provider";
import type { Context } from "./context.ts";
import { createDirectory } from "./directory.ts";
import { protocolRoutes } from "./endpoints.ts";
import { createProvider } from "./engine/provider.ts";
import { handleErrors } from "./error-handler.ts";
import { finishMetadata } from "./metadata.ts";
import { type AuthServerOptions, DEFAULT_PATHS } from "./options.ts";
import { mountRoutes } from "./routes.ts";
import { createTokens, type Tokens } from "./tokens.ts";

export interface AuthServer {
  router: Router;
  /** The engine, for its events and its middleware. */
  provider: Provider;
  tokens: Tokens;
}

/** It holds no state of its own, so a second one over the same store can take over at any time. */
export async function createAuthServer(options: AuthServerOptions): Promise<AuthServer> {
  const context: Context = {
    ...options,
    paths: options.paths ?? DEFAULT_PATHS,
    directory: createDirectory(options.config),
  };
  const provider = createProvider(context);
  finishMetadata(context, provider);
  const router = mountRoutes(protocolRoutes(context, provider)).use(handleErrors(context));
  return { router, provider, tokens: createTokens(context, provider) };
}
