/** Where sessions are kept: in memory, or in Redis. */
export interface Backend {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, keep: Keep): Promise<void>;
  delete(key: string): Promise<void>;
  /** Runs `work` while no other request, in any process, holds the same key. */
  lock<Result>(key: string, work: () => Promise<Result>): Promise<Result>;
}

export interface Keep {
  forMs: number;
  /** Anybody can make anonymous entries, so these must never push out the others. */
  anonymous: boolean;
}
