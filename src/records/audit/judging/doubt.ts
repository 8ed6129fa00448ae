/** What a breach amounts to. One that is `unseen` may not have happened at all, and is only counted as not observable. */
export type Weight = "violation" | "unexplained" | "unseen";

const WEIGHTS: readonly Weight[] = ["unseen", "unexplained", "violation"];

/**
 * Something that the log does not show, and what that does to a verdict. Verdicts are filed under their doubts and
 * weighed only at the end, as the rest of the log may settle a doubt either way.
 */
export class Doubt {
  private static raised: number = 0;
  readonly serial: number = ++Doubt.raised;
  private joints: WeakMap<Doubt, Doubt> | undefined;
  private parts: readonly Doubt[] = [this];
  private proviso: string | undefined;

  /** One that leaves a breach a violation, so long as its reader is told what was taken for granted. */
  static provided(proviso: string): Doubt {
    const doubt = new Doubt("", true, "violation");
    doubt.proviso = proviso;
    return doubt;
  }

  constructor(
    private readonly reason: string,
    private countsIfKept: boolean,
    private ifBroken: Weight,
    /** Whether the rest of the log may yet give it more weight. */
    private readonly isOpen: boolean = false,
  ) {}

  /** Whether an obligation that seems to be kept has been seen to be. */
  get allowsPass(): boolean {
    return this.parts.every((part) => part.countsIfKept);
  }

  get weight(): Weight {
    return WEIGHTS.find((weight) => this.parts.some((part) => part.ifBroken === weight))!;
  }

  /** The most that it could come to weigh, as a number to compare by. */
  get strength(): number {
    return Math.min(...this.parts.map((part) => WEIGHTS.indexOf(part.ifBroken) || (part.isOpen ? 1.5 : 0)));
  }

  /** Whether it may yet be a violation. */
  get isGrave(): boolean {
    return this.strength > 1;
  }

  /** Why a breach is only unexplained. */
  get why(): string {
    return this.parts.find((part) => part.ifBroken === "unexplained")?.reason ?? "";
  }

  get provisos(): string[] {
    return this.parts.flatMap((part) => part.proviso ?? []);
  }

  settle(countsIfKept: boolean, ifBroken: Weight): void {
    this.countsIfKept = countsIfKept;
    this.ifBroken = ifBroken;
  }

  /** Both at once. The same two always give the same object. */
  and(other: Doubt): Doubt {
    if (this === UNSEEN || other === SURE || this.parts.includes(other)) return this;
    if (other === UNSEEN || this === SURE) return other;
    let joint = (this.joints ??= new WeakMap<Doubt, Doubt>()).get(other);
    if (!joint) this.joints.set(other, (joint = new Doubt("", true, "violation")));
    if (joint.parts[0] === joint) joint.parts = [...this.parts, ...other.parts];
    return joint;
  }
}

export const SURE = new Doubt("", true, "violation");
export const UNSEEN = new Doubt("", false, "unseen");
