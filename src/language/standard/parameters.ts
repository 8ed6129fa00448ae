// What each {parameter} of a standard sentence matches, how it is read, and how it is written.
import type { Session } from "../../protocol/hours";
import type { OrderCommand, SideName } from "../../protocol/messages";
import { formatTime, type Time } from "../../protocol/time";
import { PARAGRAPH } from "../../rulebooks/citations";
import type { Rulebook } from "../../rulebooks/rulebook";
import { readPrice, readQuotedPrice, readShares, readSignedAmount, readTick } from "../amounts";
import { INSTRUCTION_NAMES } from "../instructions";
import { readOrder, readOrderId } from "../orders";
import { readRulebook, spellRulebook } from "../rulebook-names";
import { dollars, spellOrder, spellTradeTerms } from "../spelling";
import type { TradeTerms } from "../statements";
import { withCommas } from "../text";
import { readSession, readTime, spellSession } from "../times";

export interface Parameter<Value> {
  /** A regular expression with no capturing group. */
  readonly pattern: string;
  /** For its first, second, … use in a sentence. */
  readonly examples: readonly [string, ...string[]];
  read(text: string): Value;
  spell(value: Value): string;
}

export type OrderTerms = Omit<OrderCommand, "id">;

export interface Movement {
  readonly direction?: "up" | "down";
  readonly from?: string;
  readonly to?: string;
}

/** What follows "pursuant to". Only the scenario's rulebook can say what it means. */
export interface Citation {
  readonly text: string;
  /** Whether it ends in "only", which claims that no other clause applied. */
  readonly isComplete: boolean;
}

const PRICE = String.raw`\$\d+(?:\.\d+)?`;
const SHARES = String.raw`(?:[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d*)`;
const INSTRUCTION = `(?:${INSTRUCTION_NAMES.map(([name]) => name.replace(/\d+$/, SHARES)).join("|")})`;
const CLAUSE = String.raw`(?:Rule ${PARAGRAPH}|the "[^"]+" clause)`;
const [OF_SIZE, WITH_ORDER, AT_PRICE] = [` ${SHARES} shares?`, String.raw` with Order \w+`, ` at ${PRICE}`];
const TRADE_TERMS = `(?:${OF_SIZE})?(?:${WITH_ORDER})?(?:${AT_PRICE})?`;

function parameter<Value>(definition: Parameter<Value>): Parameter<Value> {
  return definition;
}

function oneOf<const Words extends string>(...choices: [Words, ...Words[]]): Parameter<Words> {
  return { pattern: choices.join("|"), examples: choices, read: (text) => text as Words, spell: (words) => words };
}

function priceAfter(word: string, text: string): string | undefined {
  const price = new RegExp(` ${word} (${PRICE})`).exec(text)?.[1];
  return price && readPrice(price);
}

const tradeTerms = parameter<TradeTerms>({
  pattern: TRADE_TERMS,
  examples: [" with Order 2"],
  read(text) {
    const [shares, other] = [/^ (\S+) share/.exec(text)?.[1], / with Order (\w+)/.exec(text)?.[1]];
    return {
      quantity: shares === undefined ? undefined : readShares(shares),
      with: other && readOrderId(other),
      price: priceAfter("at", text),
    };
  },
  spell: spellTradeTerms,
});

export const PARAMETERS = {
  order: parameter({ pattern: String.raw`\w+`, examples: ["1", "2"], read: readOrderId, spell: (id) => id }),
  price: parameter<string>({ pattern: PRICE, examples: ["$10.05", "$10.04"], read: readPrice, spell: dollars }),
  quoted: parameter({
    pattern: `${PRICE}|none`,
    examples: ["$10.00", "$10.05"],
    read: readQuotedPrice,
    spell: dollars,
  }),
  tick: parameter<string>({ pattern: PRICE, examples: ["$0.005"], read: readTick, spell: dollars }),
  fee: parameter<string>({
    pattern: `-?${PRICE}`,
    examples: ["$0.0030", "-$0.0020"],
    read: readSignedAmount,
    spell: (fee) => dollars(fee.replace(/(?<=\.)\d+/, (places) => places.padEnd(4, "0"))),
  }),
  shares: parameter({ pattern: SHARES, examples: ["100"], read: (text) => readShares(text), spell: withCommas }),
  /** A number of shares that may be zero. */
  count: parameter({
    pattern: `${SHARES}|0`,
    examples: ["100"],
    read: (text) => readShares(text, 0),
    spell: withCommas,
  }),
  time: parameter<Time>({
    pattern: String.raw`\d\d:\d\d(?::\d\d(?:\.\d{3})?)?`,
    examples: ["12:00:00.000"],
    read: readTime,
    spell: formatTime,
  }),
  session: parameter<Session>({
    pattern: "Regular Trading Hours|the (?:Early Trading|Pre-Opening|After Hours Trading|Post-Closing) Session",
    examples: ["the After Hours Trading Session"],
    read: readSession,
    spell: spellSession,
  }),
  rulebook: parameter<Rulebook>({
    pattern: String.raw`\w+ (?:as amended by|before) SR-[\w-]+|\w+@[\w-]+(?: and (?:the like|all others))?`,
    examples: ["BZX as amended by SR-CboeBZX-2026-053"],
    read: (text) => readRulebook(text.replace(/ and .*/, "")),
    spell: spellRulebook,
  }),
  terms: parameter<OrderTerms>({
    pattern: `(?:Buy|Sell) ${SHARES}(?: at (?:${PRICE}|market))?(?: - ${INSTRUCTION}(?:, ${INSTRUCTION})*)?`,
    examples: ["Buy 1,000 at $10.06 - Displayed, Multiple Price Slide"],
    read: (text) => readOrder("", text),
    spell: (terms) => spellOrder({ ...terms, id: "" }),
  }),
  tradeTerms,
  /** All three would make it the sentence that has all three. */
  someTradeTerms: { ...tradeTerms, pattern: `(?!${OF_SIZE}${WITH_ORDER}${AT_PRICE})${TRADE_TERMS}` },
  movement: parameter<Movement>({
    pattern: `(?: up| down)?(?: from ${PRICE})?(?: to ${PRICE})?`,
    examples: [" up from $10.05 to $10.06"],
    read: (text) => ({
      direction: /^ (up|down)/.exec(text)?.[1] as Movement["direction"],
      from: priceAfter("from", text),
      to: priceAfter("to", text),
    }),
    spell: ({ direction, from, to }) =>
      [direction && ` ${direction}`, from && ` from $${from}`, to && ` to $${to}`].filter(Boolean).join(""),
  }),
  whichPrice: oneOf("ranked price", "displayed price", "price"),
  priceName: oneOf(
    "the locking price",
    "a crossing price",
    "the NBB",
    "the NBO",
    "the midpoint",
    "its limit",
    "its ranked price",
    "its displayed price",
    "the ranked price of either order",
    "the displayed price of either order",
  ),
  side: oneOf<SideName>("buy", "sell"),
  role: oneOf("removes", "provides"),
  exchange: parameter({ pattern: "[A-Z0-9_]+", examples: ["BZX"], read: (name) => name, spell: (name) => name }),
  /** Every check may end in one. */
  citation: parameter<Citation | undefined>({
    pattern: `(?: pursuant to ${CLAUSE}(?:(?:,| and) ${CLAUSE})*(?: only)?)?`,
    examples: [""],
    read: (text) =>
      text ? { text: text.replace(/^ pursuant to | only$/g, ""), isComplete: text.endsWith(" only") } : undefined,
    spell: (citation) => (citation ? ` pursuant to ${citation.text}${citation.isComplete ? " only" : ""}` : ""),
  }),
};

export type PriceName = ReturnType<typeof PARAMETERS.priceName.read>;
export type WhichPrice = ReturnType<typeof PARAMETERS.whichPrice.read>;
