/** Keeps what was used last, up to a total weight. */
export class RecentCache<T> {
  private readonly entries = new Map<string, { value: T; weight: number }>();
  private total = 0;

  constructor(
    private readonly most: number,
    private readonly weigh: (value: T) => number,
  ) {}

  async get(key: string, compute: () => Promise<T>): Promise<T> {
    const value = this.entries.get(key)?.value ?? (await compute());
    this.set(key, value);
    return value;
  }

  set(key: string, value: T): void {
    this.forget(key);
    const weight = this.weigh(value);
    this.entries.set(key, { value, weight });
    this.total += weight;
    for (const oldest of this.entries.keys()) {
      if (this.total <= this.most) break;
      this.forget(oldest);
    }
  }

  private forget(key: string): void {
    this.total -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}
