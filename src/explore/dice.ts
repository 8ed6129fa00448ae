import { uniformFloat32 } from "pure-rand/distribution/uniformFloat32";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";

/** Seeded choices: the same name gives the same ones on every machine. */
export class Dice {
  private readonly generator: RandomGenerator;

  constructor(name: string) {
    this.generator = xoroshiro128plus(
      [...name].reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, 7),
    );
    // Near seeds start out alike.
    for (let turn = 0; turn < 20; turn++) this.generator.next();
  }

  chance(probability: number): boolean {
    return uniformFloat32(this.generator) < probability;
  }

  between(least: number, most: number): number {
    return least + Math.floor(uniformFloat32(this.generator) * (most - least + 1));
  }

  /** As likely to have any number of digits as any other. `least` is at least 1. */
  magnitude(least: number, most: number): number {
    return Math.min(most, Math.floor(least * ((most + 1) / least) ** uniformFloat32(this.generator)));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)]!;
  }
}
