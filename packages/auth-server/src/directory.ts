import {
  type ClientConfig,
  type Config,
  foldUsername,
  type ResourceConfig,
  type UserConfig,
} from "./config/schema.ts";

type Find<T> = (key: string | undefined) => T | undefined;

/** The configuration, looked up by name. */
export interface Directory {
  client: Find<ClientConfig>;
  user: Find<UserConfig>;
  userNamed(username: string): UserConfig | undefined;
  resource: Find<ResourceConfig>;
}

export function createDirectory({ clients, users, resources }: Config): Directory {
  const byUsername = index(users, (user) => foldUsername(user.username));
  return {
    client: index(clients, (client) => client.client_id),
    user: index(users, (user) => user.sub),
    userNamed: (username) => byUsername(foldUsername(username)),
    resource: index(resources, ({ resource }) => resource),
  };
}

function index<T>(items: T[], keyOf: (item: T) => string): Find<T> {
  const map = new Map<string | undefined, T>(items.map((item) => [keyOf(item), item]));
  return (key) => map.get(key);
}
