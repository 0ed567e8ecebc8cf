export { parseConfig } from "./config/parse.ts";
export {
  ADMIN_SCOPE,
  AUTH_METHODS,
  type Config,
  type ConfigInput,
  splitScope,
} from "./config/schema.ts";
export { type Algorithm, generateSigningKey, type Keys, type SigningKey } from "./keys.ts";
export { createMutualTlsServer, type MutualTls } from "./mutual-tls.ts";
export { type AuthServerOptions, DEFAULT_PATHS, type Log, type Paths } from "./options.ts";
export { type AuthServer, createAuthServer } from "./server.ts";
export { createMemoryStore } from "./store/memory.ts";
export type { Kind, Store } from "./store/store.ts";
export type { Token, Tokens } from "./tokens.ts";
