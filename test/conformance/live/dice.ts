/** Seeded chance: the same seed gives the same questions on every machine. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** An integer from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return min + Math.floor(this.#next() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.#next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.int(0, items.length - 1)];
  }

  /** Runs one of the choices, each as often as its weight says. */
  weighted<Item>(...choices: readonly (readonly [weight: number, make: () => Item])[]): Item {
    let left = this.#next() * choices.reduce((sum, [weight]) => sum + weight, 0);
    for (const [weight, make] of choices) {
      left -= weight;
      if (left < 0) return make();
    }
    throw new RangeError("no choice has a weight");
  }

  text(length: number, alphabet: string): string {
    let text = "";
    while (text.length < length) text += alphabet[this.int(0, alphabet.length - 1)];
    return text;
  }

  /** A Weyl sequence through MurmurHash3's finaliser, as a fraction below 1. */
  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
}
