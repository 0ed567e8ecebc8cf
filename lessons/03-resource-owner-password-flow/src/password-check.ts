import { randomToken, sha256, verifyPassword } from "@oauth-lessons/server-utils";
import { refuse, tooMany } from "./refusals.ts";
import type { User } from "./users.ts";

const MAX_FAILURES = 5;
const WINDOW_MS = 5 * 60_000;
const MAX_CHECKS_AT_ONCE = 64;

type PasswordCheck = (username: string, password: string) => Promise<User>;

/** Checks passwords, and stops whoever is guessing them (RFC 6749 §4.3.2). */
export function createPasswordCheck(users: User[]): PasswordCheck {
  const byName = new Map(users.map((user) => [user.username, user]));
  const failures = new Map<string, { count: number; until: number }>();
  const salt = randomToken();
  let checking = 0;

  function failuresOf(counter: string): { count: number; until: number } {
    const entry = failures.get(counter);
    return entry && Date.now() < entry.until ? entry : { count: 0, until: Date.now() + WINDOW_MS };
  }

  function throwIfLocked(counter: string): void {
    const { count, until } = failuresOf(counter);
    if (count < MAX_FAILURES) return;
    throw tooMany("Too many wrong passwords.", Math.ceil((until - Date.now()) / 1000));
  }

  return async (typedName, password) => {
    const username = typedName.normalize();
    // Three characters of a salted hash make 262,144 counters. Made-up names can neither grow the
    // map past that nor push a real name's count out, and they are locked just as real ones are.
    const counter = sha256(salt + username).slice(0, 3);
    throwIfLocked(counter);

    // Hashing is slow on purpose, so the queue for it needs an end.
    if (checking >= MAX_CHECKS_AT_ONCE) throw tooMany("Too many logins at once.", 1);
    const user = byName.get(username);
    checking += 1;
    const matches = await verifyPassword(password, user?.password_hash).finally(() => {
      checking -= 1;
    });

    // Again, because guesses that were sent together all passed the first check.
    throwIfLocked(counter);
    if (user && matches) return user;

    const { count, until } = failuresOf(counter);
    failures.set(counter, { count: count + 1, until });
    throw refuse("invalid_grant", "The username or password is wrong.");
  };
}
