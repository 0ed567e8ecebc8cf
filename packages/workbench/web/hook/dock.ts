export async function dock(): Promise<void> {}
