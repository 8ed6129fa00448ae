// The one table of ways in which rulebooks differ. The engine and the obligations read these, and never a name.
import type { ClauseId } from "./clauses";

/** What stating a value does to the clauses that a rulebook inherits. */
interface Effects {
  /** The choice takes their place, and their obligations bind under its number. */
  readonly replaces?: readonly ClauseId[];
  /** Nothing is left for them to decide, so they go, and so do their obligations. */
  readonly voids?: readonly (ClauseId | ChoiceName)[];
  /** They stay, and no longer hold as far as this value says otherwise. */
  readonly narrows?: readonly ClauseId[];
  /** The assumed readings that fill in what it leaves open. */
  readonly assumes?: readonly ClauseId[];
}

export interface ChoiceValue extends Effects {
  /** Written for a buy. */
  readonly means: string;
}

export interface Choice extends Effects {
  /** What a report calls it. */
  readonly name: string;
  /** The reference engine does the same under each value, and only what is required differs. */
  readonly changesNoAnswer?: true;
  readonly values: Readonly<Record<string, ChoiceValue>>;
}

export type ChoiceName =
  | "non-displayed-iso"
  | "iso-level-opens-in"
  | "iso-level-opens-to"
  | "iso-level-lasts"
  | "non-displayed-order-moves"
  | "non-displayed-order-locks"
  | "crossed-non-displayed-order"
  | "post-only-lock"
  | "crossed-market"
  | "order-protection"
  | "day-order-after-hours"
  | "resting-minimum-quantity"
  | "peg-in-locked-market"
  | "odd-lots-in-midpoint";

const ISO_LEVEL_CLAUSES = ["iso-level", "iso-level-extended", "iso-level-carried", "iso-level-any-session"] as const;
const WINDOW_CLAUSES = ["window-lock", "window", "window-unchanged", "window-worse", "window-better"] as const;
const WINDOW_READINGS = ["window-still-crossed", "window-not-crossed"] as const;

/** The first value of each is the one that Cboe's rules have before any filing. */
export const CHOICES = {
  "non-displayed-iso": {
    name: "Non-displayed ISO that could rest",
    replaces: ["non-displayed-iso-refused", ...WINDOW_CLAUSES],
    values: {
      refused: { means: "A non-displayed ISO is rejected unless it is IOC.", voids: WINDOW_READINGS, narrows: ["iso"] },
      slides: {
        means: "A non-displayed ISO trades up to its limit on entry, and then rests as any non-displayed order does.",
        voids: WINDOW_READINGS,
      },
      "one-second": {
        means:
          "A non-displayed ISO may rest and trade above the away offer for one second, or until that offer falls. It is then slid or cancelled, as its User chose.",
        assumes: WINDOW_READINGS,
      },
    },
  },
  "iso-level-opens-in": {
    name: "Sessions in which an ISO opens its price",
    replaces: ISO_LEVEL_CLAUSES,
    values: {
      "any-session": { means: "A displayed ISO opens its price to other orders in every session." },
      "regular-hours": {
        means:
          "Only a displayed ISO accepted in Regular Trading Hours opens its price to other orders. The price stays open past 16:00 if that ISO is still on the book then.",
      },
    },
  },
  "iso-level-opens-to": {
    name: "Orders that may use an ISO's price",
    values: {
      "displayed-orders": { means: "Only displayed orders may use a price that an ISO has opened." },
      "all-orders": {
        means: "Non-displayed orders may be ranked at a price that an ISO has opened, as displayed ones may.",
      },
    },
  },
  "iso-level-lasts": {
    name: "How long an ISO's price stays open",
    values: {
      "while-iso-rests": {
        means:
          "An ISO's price stays open while that ISO rests, whatever the away quote does. One that never rests opens nothing.",
      },
      "until-quote-moves": {
        means:
          "Once an ISO has rested, its price stays open until the away offer moves, even if the ISO has gone. If it goes before 16:00, its price closes then at the latest. One that never rests opens nothing.",
        narrows: ["iso-level-duration", "iso-level-carried"],
      },
      "until-either": {
        means:
          "An ISO's price stays open until that ISO leaves the book or the away offer moves, whichever is first. One that never rests opens nothing.",
        narrows: ["iso-level-duration", "iso-level-carried"],
      },
    },
  },
  "non-displayed-order-moves": {
    name: "Sliding of non-displayed orders",
    replaces: ["non-displayed-sliding"],
    values: {
      "down-only": {
        means: "A non-displayed bid that would cross the away offer is ranked at that offer, and never moves back up.",
      },
      "both-ways": {
        means:
          "A non-displayed bid that would cross the away offer is ranked at that offer. With a Multiple instruction it follows the offer back up to its limit.",
        assumes: ["newly-crossed"],
      },
    },
  },
  "non-displayed-order-locks": {
    name: "Prices that a non-displayed order locks",
    changesNoAnswer: true,
    replaces: ["non-displayed-lock"],
    values: {
      book: {
        means:
          "A non-displayed order whose limit locks the book is posted there. If its own instruction keeps it from trading, it is ranked at the locking price, or cancelled if it may not slide.",
      },
      "book-and-away-quote": {
        means:
          "A non-displayed order whose limit locks the book or the away quote is posted there. If its own instruction keeps it from trading, it is ranked at the locking price, or cancelled if it may not slide.",
      },
    },
  },
  "crossed-non-displayed-order": {
    name: "Resting non-displayed order that is crossed",
    replaces: ["newly-crossed"],
    values: {
      slide: {
        means:
          "When the away offer falls below a resting non-displayed bid that may slide, the bid is ranked at it. One that is only locked stays.",
      },
      cancel: {
        means:
          "When the away offer falls below a resting non-displayed limit bid, the bid is cancelled, whatever its instruction. One that is only locked stays, and an ISO in its one second keeps its own rule.",
        narrows: ["non-displayed-sliding"],
      },
    },
  },
  "post-only-lock": {
    name: "Post Only order that would lock the book",
    values: {
      cancel: { means: "A displayed Post Only order that would lock a displayed order is cancelled." },
      slide: {
        means:
          "A displayed Post Only bid that would lock a displayed offer is slid as it would be from the away offer, and so is shown a tick lower. With Cancel Back it is cancelled.",
        assumes: ["post-only-freed"],
      },
    },
  },
  "crossed-market": {
    name: "Trading while the away quote is crossed",
    values: {
      protect: {
        means: "While the away quote is crossed, a bid that is not an ISO still pays no more than its offer.",
      },
      collar: {
        means:
          "While the away quote is crossed, a new bid that is not Post Only trades up to $0.05 or 0.5% above the away offer, whichever is more. Whether other orders may go that far is left open.",
        narrows: ["protected-quotation", "non-displayed-entry"],
      },
      "trade-through": {
        means:
          "While the away quote is crossed, a new bid that is not Post Only trades up to its limit. Whether other orders may is left open.",
        narrows: ["protected-quotation", "non-displayed-entry"],
      },
    },
  },
  "order-protection": {
    name: "Order protection",
    values: {
      "all-sessions": { means: "The away quote limits trading and display in every session." },
      "regular-hours": {
        means:
          "The away quote limits trading and display only in Regular Trading Hours. At other times an order trades and rests at its limit.",
        narrows: ["display-sliding", "non-displayed-sliding", "non-displayed-cross", "non-displayed-entry"],
        assumes: ["protection-boundary"],
      },
      none: {
        means:
          "The away quote limits neither trading nor display, so an order trades and rests at its limit. It still sets the midpoint, and a routable order may still go to it.",
        narrows: ["non-displayed-entry"],
        voids: [
          ...ISO_LEVEL_CLAUSES,
          ...WINDOW_CLAUSES,
          ...WINDOW_READINGS,
          ...(["protected-quotation", "iso-lock-exception", "iso-level-duration", "lock-only-slide"] as const),
          ...(["display-sliding", "multiple-sliding", "slid-order-overtaken", "price-adjust"] as const),
          ...(["non-displayed-cross", "non-displayed-sliding", "newly-crossed", "non-displayed-order-moves"] as const),
          ...(["iso-level-opens-in", "iso-level-opens-to", "iso-level-lasts"] as const),
          ...(["crossed-non-displayed-order", "crossed-market"] as const),
        ],
      },
    },
  },
  "day-order-after-hours": {
    name: "Day order after hours",
    replaces: ["late-day-order"],
    values: {
      accept: { means: "A Day order that arrives at 16:00 or later is accepted, and expires at 20:00." },
      reject: { means: "A Day order that arrives at 16:00 or later is rejected." },
    },
  },
  "resting-minimum-quantity": {
    name: "Minimum quantity of a resting order",
    replaces: ["resting-minimum"],
    values: {
      applies: {
        means:
          "A resting order with a minimum trades with an incoming order only if that one is large enough. When it is re-priced, it trades at least its minimum in all, or nothing.",
      },
      "entry-only": { means: "A minimum applies on entry only. Once the order rests, it trades with one of any size." },
    },
  },
  "peg-in-locked-market": {
    name: "Pegs in a locked market",
    values: {
      trade: { means: "While the best bid equals the best offer, a peg is ranked at that price and trades there." },
      suspend: { means: "While the best bid equals the best offer, a peg does not trade.", narrows: ["midpoint-peg"] },
    },
  },
  "odd-lots-in-midpoint": {
    name: "Odd lots in the midpoint",
    values: {
      count: { means: "Every order that this exchange displays counts toward the midpoint, whatever its size." },
      ignore: {
        means: "This exchange's displayed orders count toward the midpoint only where they add up to a round lot.",
        narrows: ["midpoint-peg"],
      },
    },
  },
} as const satisfies Record<ChoiceName, Choice>;

export const CHOICE_NAMES = Object.keys(CHOICES) as readonly ChoiceName[];

/** A value for each choice. */
export type Choices = { readonly [Name in ChoiceName]: keyof (typeof CHOICES)[Name]["values"] };

export function isChoiceName(name: string): name is ChoiceName {
  return Object.hasOwn(CHOICES, name);
}

export function valuesOf(name: ChoiceName): string[] {
  return Object.keys(CHOICES[name].values);
}

export const USUAL_CHOICES = Object.fromEntries(CHOICE_NAMES.map((name) => [name, valuesOf(name)[0]])) as Choices;

/** The value that these choices give it, with the effects that every value of that choice has. */
export function valueIn(choices: Choices, name: ChoiceName): ChoiceValue {
  const { replaces, values }: Choice = CHOICES[name];
  return { replaces, ...values[choices[name]]! };
}

export function differingChoices(one: Choices, other: Choices): ChoiceName[] {
  return CHOICE_NAMES.filter((name) => one[name] !== other[name]);
}

export interface Conflict {
  readonly between: Partial<Choices>;
  readonly because: string;
}

/** Every other combination works. */
export const CONFLICTS: readonly Conflict[] = [
  {
    between: { "non-displayed-iso": "one-second", "iso-level-opens-to": "all-orders" },
    because: "another ISO's price would keep a non-displayed ISO across the away quote after its second is up",
  },
];

export function conflictIn(choices: Choices): Conflict | undefined {
  return CONFLICTS.find(({ between }) => differingChoices(choices, { ...choices, ...between }).length === 0);
}
