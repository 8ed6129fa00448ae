// The one table of order instructions. The compiler requires a row for each field of `Instructions`, and for each value.
import type { Capability } from "./features";
import type { Instructions } from "./messages";

export type Field = keyof Instructions;

export interface Wording {
  /** As scenarios and reports write it. */
  readonly name: string;
  readonly synonyms?: readonly string[];
  /** What an engine must have to be sent it: its own feature, and then any that it rests on. */
  readonly needs?: readonly Capability[];
  /** How often generated orders are given it, compared with the others. */
  readonly weight: number;
}

interface Choice<Value extends string | boolean> {
  /** What an order has if the field is left out. */
  readonly usual: Value | null;
  /** Null for a default that has no name. `otherwise` is for an engine that cannot take it, and is by default `usual`. */
  readonly values: Readonly<Record<`${Value}`, (Wording & { readonly otherwise?: Value }) | null>>;
}

export interface Shares extends Wording {
  readonly usual: null;
  readonly least: number;
  readonly example: number;
}

type Row<Value> = [Value] extends [string | boolean] ? Choice<Value> : Shares;

export const INSTRUCTIONS = {
  displayed: {
    usual: true,
    values: {
      true: { name: "Displayed", synonyms: ["visible", "lit"], weight: 1 },
      false: {
        name: "Non-Displayed",
        synonyms: ["hidden", "not displayed", "undisplayed", "non-display", "dark"],
        needs: ["non-displayed"],
        weight: 3,
      },
    },
  },
  peg: {
    usual: null,
    values: {
      midpoint: {
        name: "Mid-Point Peg",
        synonyms: ["midpoint", "mid-point pegged", "pegged to the midpoint", "mid peg"],
        needs: ["peg", "non-displayed"],
        weight: 1,
      },
      "alternate-midpoint": {
        name: "Alternate Mid-Point Peg",
        synonyms: ["alternate midpoint"],
        needs: ["peg", "non-displayed"],
        weight: 1,
      },
    },
  },
  iso: {
    usual: false,
    values: {
      // With no away quote to sweep, a book that has never heard of ISOs would seem to obey the rules on them.
      true: { name: "ISO", synonyms: ["Intermarket Sweep"], needs: ["iso", "away-quote"], weight: 2 },
      false: { name: "Non-ISO", synonyms: ["not ISO", "not an ISO"], weight: 0 },
    },
  },
  postOnly: {
    usual: false,
    values: {
      true: { name: "Post Only", synonyms: ["BZX Post Only", "BYX Post Only"], needs: ["post-only"], weight: 1 },
      false: null,
    },
  },
  tif: {
    usual: "day",
    values: {
      day: { name: "Day", synonyms: ["good for the day"], weight: 0 },
      ioc: { name: "IOC", synonyms: ["Immediate or Cancel"], needs: ["ioc"], weight: 1 },
      fok: { name: "Fill-or-Kill", synonyms: ["FOK"], needs: ["fok"], otherwise: "ioc", weight: 1 },
      gtx: { name: "GTX", synonyms: ["Good 'til Extended Day"], needs: ["gtx"], weight: 2 },
    },
  },
  reprice: {
    usual: "slide",
    values: {
      slide: {
        name: "Price Slide",
        synonyms: ["price sliding", "display-price sliding", "display price slide", "single price slide", "slide"],
        needs: ["sliding"],
        otherwise: "cancel",
        weight: 0,
      },
      "multiple-slide": {
        name: "Multiple Price Slide",
        synonyms: [
          "multiple price sliding",
          "multiple display-price sliding",
          "multiple slide",
          "multi-slide",
          "slide multiple times",
        ],
        needs: ["sliding"],
        weight: 1,
      },
      "slide-lock-only": {
        name: "Lock-Only Price Slide",
        synonyms: [
          "lock-only price sliding",
          "lock-only slide",
          "lock-only",
          "slide lock-only",
          "price slide lock-only",
        ],
        needs: ["lock-only-slide", "sliding"],
        weight: 1,
      },
      adjust: { name: "Price Adjust", needs: ["sliding"], weight: 1 },
      "multiple-adjust": { name: "Multiple Price Adjust", needs: ["sliding"], weight: 1 },
      cancel: {
        name: "Cancel Back",
        synonyms: ["no price slide", "no price sliding", "without a price slide", "cancel"],
        weight: 1,
      },
    },
  },
  routable: {
    usual: false,
    values: {
      true: { name: "Routable", synonyms: ["eligible for routing"], needs: ["routing"], weight: 1 },
      false: { name: "Not Routable", synonyms: ["non-routable", "do not route", "Book Only", "BZX Only"], weight: 0 },
    },
  },
  minQuantity: {
    usual: null,
    least: 1,
    example: 500,
    name: "Minimum Quantity",
    synonyms: ["min qty"],
    needs: ["minimum-quantity"],
    // By itself it only gets an order rejected.
    weight: 0,
  },
  maxFloor: {
    usual: null,
    // Zero displays the whole order.
    least: 0,
    example: 100,
    name: "Max Floor",
    synonyms: ["display size", "displaying"],
    needs: ["reserve"],
    weight: 1,
  },
} as const satisfies { readonly [Each in Field]-?: Row<NonNullable<Instructions[Each]>> };

export type SharesField = { [Each in Field]-?: NonNullable<Instructions[Each]> extends number ? Each : never }[Field];

/** One thing that an order can be given, such as IOC or a Max Floor. */
export interface Instruction extends Wording {
  readonly field: Field;
  /** For a number of shares, an example. */
  readonly value: string | boolean | number;
  readonly isUsual: boolean;
  readonly otherwise?: string | boolean;
}

const ROWS: Readonly<Record<Field, Shares | { usual: unknown; values: Record<string, Wording | null> }>> = INSTRUCTIONS;

export const FIELDS = Object.keys(INSTRUCTIONS) as readonly Field[];

export const SHARES_FIELDS: readonly SharesField[] = FIELDS.filter(takesShares);

export const ALL_INSTRUCTIONS: readonly Instruction[] = FIELDS.flatMap((field): Instruction[] => {
  const row = ROWS[field];
  if (!("values" in row)) return [{ ...row, field, value: row.example, isUsual: false }];
  return choicesFor(field).flatMap((value) => {
    const wording = row.values[String(value)];
    return wording ? { ...wording, field, value, isUsual: value === row.usual } : [];
  });
});

export function takesShares(field: Field): field is SharesField {
  return !("values" in ROWS[field]);
}

/** Empty for a number of shares. */
export function choicesFor(field: Field): (string | boolean)[] {
  const row = ROWS[field];
  if (!("values" in row)) return [];
  return Object.keys(row.values).map((key) => (typeof row.usual === "boolean" ? key === "true" : key));
}

export function setting({ field, value }: Pick<Instruction, "field" | "value">): Instructions {
  return { [field]: value };
}

/** Whether the order has this instruction, by name or by default. */
export function has(order: Instructions, { field, value, isUsual }: Instruction): boolean {
  const given = order[field];
  return given == null ? isUsual : given === value || typeof value === "number";
}

/** Its instructions, other than the defaults. */
export function instructionsOn(order: Instructions): Instruction[] {
  return ALL_INSTRUCTIONS.filter((each) => !each.isUsual && has(order, each));
}

export function withoutDefaults<Order extends Instructions>(order: Order): Order {
  const usual = FIELDS.filter((field) => order[field] === ROWS[field].usual);
  return { ...order, ...Object.fromEntries(usual.map((field) => [field, undefined])) };
}
