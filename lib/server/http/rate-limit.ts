const WINDOW_MS = 60_000;

/** Gives a function that counts a request, and says whether its sender is within `most` a minute. Each process counts its own. */
export function rateLimiter(now = Date.now): (sender: string, most: number) => boolean {
  const counts = new Map<string, number>();
  let started = now();
  return (sender, most) => {
    if (now() - started >= WINDOW_MS) {
      counts.clear();
      started = now();
    }
    const count = (counts.get(sender) ?? 0) + 1;
    counts.set(sender, count);
    return count <= most;
  };
}
