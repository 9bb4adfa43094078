/** Seeded choices, so that every demo court tells the same stories. */
export class Chance {
  constructor(private state: number) {}

  /** From 0 up to 1: the SplitMix32 generator. */
  private next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const once = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
    return ((twice ^ (twice >>> 15)) >>> 0) / 2 ** 32;
  }

  /** A generator of its own, so that a step added to one story changes no other. */
  fork(): Chance {
    return new Chance(this.between(0, 2 ** 31));
  }

  between(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  percent(likelihood: number): boolean {
    return this.next() * 100 < likelihood;
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.between(0, items.length - 1)];
    if (item === undefined) throw new Error('There is nothing to pick from.');
    return item;
  }

  /** Fills each # with a digit and each @ with a letter. */
  fill(mask: string): string {
    return mask.replace(/[#@]/g, (mark) =>
      this.pick([...(mark === '#' ? '0123456789' : 'ABCDEFGHJKLMNPRSTVWXYZ')]),
    );
  }
}
