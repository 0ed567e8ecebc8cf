/** As seconds this is the year 5138, and as milliseconds 1973, so the two cannot be confused. */
export const LATEST_TIME = 1e11;

/** The caller's `now`, or the clock, in seconds since 1970. */
export function epochSeconds(now: number | undefined): number {
  if (now === undefined) return Math.floor(Date.now() / 1000);
  if (Number.isFinite(now) && now < LATEST_TIME) return now;
  throw new TypeError("`now` is in seconds since 1970, such as Math.floor(Date.now() / 1000).");
}
