// The away markets' quote: both sides of it, or one.
import { formatPrice, toPrice } from "../../protocol/price";
import { InputError } from "../../support/input-error";
import { AMOUNT, readPrice, readQuotedPrice } from "../amounts";
import { anyOf, either, implying, maybe, sequence, spelledOut, type Parts } from "../grammar/phrase";
import { ADVERB, verb } from "../grammar/words";
import { spellQuote } from "../spelling";
import type { Note, QuoteAction } from "../statements";
import { confirming, repeating, type Scene, type Wording } from "./wording";

export const QUOTED = String.raw`none|no (?:bid|offer)|n/a|-+|(?:\$ ?|usd ?)?\.?\d(?:[a-wyz\d.,]*[a-wyz\d])?\$?`;

export const QUOTE = either(
  `(?<bid>${QUOTED})(?: bid)? ?(?:x|by|/|-|to|at|@) ?(?<offer>${QUOTED})(?: (?:offer(?:ed)?|ask))?`,
  sequence(
    `(?<bid>${QUOTED}) bid,?(?: and)?`,
    either(`offered at (?<offer>${QUOTED})`, `(?<offer>${QUOTED}) (?:offer(?:ed)?|ask)`),
  ),
);

const AWAY = "(?:(?:away(?: markets?'?s?)?|national|protected|best|inside|current|prevailing) )";
const MARKET = `(?:the |an? )?(?:${AWAY}*(?:[NP]BBO|quot(?:e|ation)|markets?)|${AWAY}+(?:bid and offer|BBO))`;
const SIDE = `(?:the )?(?:NBBO )?${AWAY}*(?:protected quotation )?(?<side>[NP]B[BO]|bid|offer|ask)(?: (?:price|side))?`;
/** The filings' aside, which is always so here: the NBBO is that of the other markets. */
const ASIDE = maybe(String.raw`\(assume (?<venue>\w+) (?:is )?not (?:on|at) (?:the )?NB[BO]+\)`);

const STANDS = either(
  "(?:is|are|stands|sits)(?! updated)(?: (?:now|currently|set to))?(?: (?:quoted|quoting|showing))?(?: at)?|quotes?|shows?|of|:|=",
  `(?<still>is still|(?:is )?unchanged|${verb("remain", "stay", "hold")}(?: unchanged)?)(?: at)?`,
);
const MOVES = sequence(
  anyOf(ADVERB, "is|has|gets"),
  either(
    verb("update", "change", "move", "advance", "shift", "go", "tick", "become", "adjust"),
    `(?<up>${verb("rise", "increase", "raise", "climb")})`,
    `(?<down>${verb("fall", "drop", "decline", "decrease", "lower")})`,
    `(?<better>${verb("improve")})`,
    `(?<narrows>${verb("narrow", "tighten")})`,
    `(?<worse>${verb("fade", "worsen")}|backs? (?:off|away))`,
    `(?<widens>${verb("widen")})`,
  ),
  anyOf("(?<up>up|higher)", "(?<down>down|lower)", "(?<out>out)"),
);
const ONE_PRICE = `(?<price>${QUOTED})`;

type SideOfQuote = "bid" | "offer";

function sideIn({ side = "" }: Parts): SideOfQuote {
  return /^([np]bb|bid)$/i.test(side) ? "bid" : "offer";
}

function quoteIn(parts: Parts, scene: Scene): Pick<QuoteAction, SideOfQuote> {
  const { bid, offer, price = parts.isGone && "none", by } = parts;
  if (!parts.side) return { bid: readQuotedPrice(bid ?? price!), offer: readQuotedPrice(offer ?? price!) };
  const side = sideIn(parts);
  const was = scene.quote?.[side];
  if (!by) return { [side]: price === undefined ? (was ?? null) : readQuotedPrice(price) };
  const direction = Object.entries(waysOf(side)).find(([name]) => parts[name])?.[1];
  if (!was || !direction) throw new InputError(`say where the ${side} moves to, as in "the ${side} moves to $10.06"`);
  const [, count, unit] = /^(?:(\d+) |an? )(cent|penn)/i.exec(by) ?? [];
  const step = unit ? Number(count ?? 1) * toPrice("0.01") : toPrice(readPrice(by));
  return { [side]: readQuotedPrice(formatPrice(Math.max(0, toPrice(was) + direction * step))) };
}

/** Which way each word moves this side of the quote. */
function waysOf(side: SideOfQuote): Record<string, number> {
  const inward = side === "bid" ? 1 : -1;
  return { up: 1, down: -1, better: inward, narrows: inward, worse: -inward, widens: -inward, out: -inward };
}

/** "Rises", "remains" and "from" say something of the quote before, so that has to be true. */
function confirmingMove(parts: Parts, quote: Pick<QuoteAction, SideOfQuote>, { quote: was }: Scene): Note[] {
  const before = was ? `the NBBO was ${spellQuote(was)}` : "there was no NBBO";
  const sides = Object.keys(quote) as SideOfQuote[];
  const changeIn = (side: SideOfQuote): number =>
    was?.[side] && quote[side] ? toPrice(quote[side]) - toPrice(was[side]) : 0;
  const movesSo = (name: string): boolean => {
    const changes = sides.map((side) => changeIn(side) * waysOf(side)[name]!);
    // The spread may narrow although one side backs away. The quote does not rise if one side falls.
    const isOfSpread = ["narrows", "widens", "out"].includes(name);
    return changes.reduce((sum, each) => sum + each) > 0 && (isOfSpread || changes.every((each) => each >= 0));
  };
  const from = [
    ["bid", parts.fromBid],
    ["offer", parts.fromOffer],
    [sideIn(parts), parts.from],
  ] as const;
  const isUnchanged = was && sides.every((side) => quote[side] === was[side]);
  return [
    ...confirming(parts.still, isUnchanged, `${before}. To change it, write "the NBBO updates to …"`),
    ...Object.keys(waysOf("bid")).flatMap((name) =>
      confirming(parts[name], movesSo(name), `${before}, so this is not a move that way`),
    ),
    ...from.flatMap(([side, words]) =>
      confirming(
        words,
        words && readQuotedPrice(words) === was?.[side],
        `${before}, which is not what this moves it from`,
      ),
    ),
  ];
}

function readQuote(isState: boolean): Wording["read"] {
  return (parts, scene) => {
    const { shape, symbol, price } = parts;
    const quote = quoteIn(parts, scene);
    const spread = Number(quote.offer) - Number(quote.bid);
    const locks = /^lock/i.test(shape ?? "");
    return [
      { kind: "away", ...quote, isState },
      ...confirmingMove(parts, quote, scene),
      ...confirming(shape, locks ? spread === 0 : spread < 0, `this quote is not ${locks ? "locked" : "crossed"}`),
      ...(symbol ? [{ kind: "security", symbol } as const] : []),
      // "Is $10.05" may be just what it was.
      ...repeating(price),
    ];
  };
}

const SHAPED = sequence(`(?<shape>${verb("lock", "cross")})`, "at|to|:|,", either(QUOTE, ONE_PRICE));
const GONE = implying("isGone");

export const QUOTES = {
  stands: {
    keyword: "Given",
    examples: ["the NBB is $10.00 and the NBO is $10.05"],
    phrase: either(
      sequence(
        MARKET,
        maybe("for (?:security |symbol )?(?<symbol>\\w+)"),
        spelledOut(STANDS),
        either(QUOTE, SHAPED),
        ASIDE,
      ),
      sequence(SIDE, STANDS, ONE_PRICE),
      sequence(SIDE, "(?<still>(?:is|remains|stays) (?:unchanged|the same)|unchanged|does not (?:move|change))"),
      sequence("there is no", SIDE, GONE),
    ),
    read: readQuote(true),
  },
  moves: {
    keyword: "When",
    examples: ["the NBBO widens to $9.98 x $10.07", "the NBO moves to $10.07"],
    phrase: either(
      sequence(
        MARKET,
        MOVES,
        maybe(`from (?<fromBid>${QUOTED}) ?(?:x|by|/|-) ?(?<fromOffer>${QUOTED})`),
        either(sequence(maybe("to|:"), QUOTE), SHAPED),
        ASIDE,
      ),
      sequence("(?:we |an? (?:market data |quote )?update )?(?:sets?|moves?|updates?|changes?)", MARKET, "to", QUOTE),
      sequence(
        "(?:an? |the )?(?:new|updated) (?:NBBO|quote)(?: of|:| is)?",
        QUOTE,
        spelledOut("arrives|is (?:published|received)|comes in"),
      ),
      sequence(SIDE, MOVES, maybe(`from (?<from>${QUOTED})`), maybe("to"), ONE_PRICE),
      sequence(SIDE, MOVES, either("(?:by )?(?<by>(?:\\d+|an?) (?:cents?|penny|pennies))", `by (?<by>${AMOUNT})`)),
      sequence(
        "(?:an?|the) (?:away|other) (?:market|venue|exchange)s?",
        MOVES,
        maybe("its|their"),
        SIDE,
        "to",
        ONE_PRICE,
      ),
      sequence(SIDE, "disappears|goes away|is (?:withdrawn|pulled|removed)", GONE),
    ),
    read: readQuote(false),
  },
} satisfies Record<string, Wording>;
