export const LOGIN_MS = 10 * 60_000;
export const SESSION_MS = 24 * 3_600_000;
/** For each browser: enough for logins started in several tabs. */
export const MAX_LOGINS = 5;

/** What one router keeps in a session. This is stored, so a change needs a new key prefix. */
export interface SessionRecord<Login = unknown, User = unknown> {
  pending: { state: string; login: Login; expiresAt: number }[];
  /** The `state` of logins that finished here, to tell Back or reload from a forgery. */
  finished: string[];
  signedIn?: { user: User; expiresAt: number } | undefined;
}

/** Reads a record out of a session, without the parts that have expired. */
export function readRecord<Login, User>(
  session: unknown,
  name: string,
): SessionRecord<Login, User> {
  const stored: Partial<SessionRecord<Login, User>> = Object(session)[name] ?? {};
  const { pending = [], finished = [], signedIn } = stored;
  const live = ({ expiresAt }: { expiresAt: number }): boolean => expiresAt > Date.now();
  return {
    pending: pending.filter(live),
    finished,
    signedIn: signedIn && live(signedIn) ? signedIn : undefined,
  };
}
