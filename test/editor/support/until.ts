/** Polls until `probe` gives something truthy without throwing, and returns that. */
export async function until<T>(
  probe: () => T | PromiseLike<T>,
  what = String(probe),
): Promise<NonNullable<T>> {
  const deadline = Date.now() + 60_000;
  for (;;) {
    let reason = '';
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      reason = `\n${String(error)}`;
    }
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}${reason}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}
