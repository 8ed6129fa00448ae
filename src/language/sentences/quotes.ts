// The away markets' quote: both sides of it, or one.
import { formatPrice, toPrice } from "../../protocol/price";
import { InputError } from "../../support/input-error";
import { AMOUNT, readPrice, readQuotedPrice } from "../amounts";
import { anyOf, either, implying, maybe, sequence, type Parts } from "../grammar/phrase";
import { ADVERB, verb } from "../grammar/words";
import { spellQuote } from "../spelling";
import type { QuoteAction } from "../statements";
import type { Scene, Sentence } from "./sentence";

const QUOTED = String.raw`none|no (?:bid|offer)|n/a|-+|(?:\$ ?|usd ?)?\.?\d(?:[a-wyz\d.,]*[a-wyz\d])?\$?`;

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
const ASIDE = maybe(String.raw`\(assume \w+ (?:is )?not (?:on|at) (?:the )?NB[BO]+\)`);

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
    `(?<better>${verb("improve", "narrow", "tighten")})`,
    `(?<worse>${verb("widen", "fade", "worsen")}|backs? (?:off|away))`,
  ),
  anyOf("(?<up>up|higher)", "(?<down>down|lower)", "out"),
);
const ONE_PRICE = `(?<price>${QUOTED})`;

type SideOfQuote = "bid" | "offer";

function sideIn({ side = "" }: Parts): SideOfQuote {
  return /^([np]bb|bid)$/i.test(side) ? "bid" : "offer";
}

function quoteIn(parts: Parts, scene: Scene): Pick<QuoteAction, SideOfQuote> {
  const { bid, offer, price, by } = parts;
  if (!parts.side) return { bid: readQuotedPrice(bid ?? price!), offer: readQuotedPrice(offer ?? price!) };
  const side = sideIn(parts);
  const was = scene.quote?.[side];
  if (!by) return { [side]: price === undefined ? (was ?? null) : readQuotedPrice(price) };
  const direction = directionOf(parts, side);
  if (!was || !direction) throw new InputError(`say where the ${side} moves to, as in "the ${side} moves to $10.06"`);
  const [, count, unit] = /^(?:(\d+) |an? |one )(cent|penn)/i.exec(by) ?? [];
  const step = unit ? Number(count ?? 1) * toPrice("0.01") : toPrice(readPrice(by));
  return { [side]: readQuotedPrice(formatPrice(Math.max(0, toPrice(was) + direction * step))) };
}

function directionOf({ up, down, better, worse }: Parts, side: SideOfQuote): number {
  const inward = side === "bid" ? 1 : -1;
  return up ? 1 : down ? -1 : better ? inward : worse ? -inward : 0;
}

/** "Rises", "remains" and "from" say something of the quote before, so that has to be true. */
function requireAsSaid(parts: Parts, quote: Pick<QuoteAction, SideOfQuote>, { quote: was }: Scene): void {
  if (!was) return;
  const changes = (Object.keys(quote) as SideOfQuote[]).map((side) => ({
    side,
    by: Number(quote[side]) - Number(was[side]),
  }));
  const progress = changes.reduce((sum, { side, by }) => sum + by * directionOf(parts, side), 0);
  if (parts.still && changes.some(({ by }) => by !== 0))
    throw new InputError(`the NBBO was ${spellQuote(was)}. To change it, write "the NBBO updates to …"`);
  if (directionOf(parts, "bid") !== 0 && progress < 1e-9)
    throw new InputError(`the NBBO was ${spellQuote(was)}, so this is not a move that way`);
  const said = { bid: parts.fromBid, offer: parts.fromOffer, ...(parts.from && { [sideIn(parts)]: parts.from }) };
  if ((["bid", "offer"] as const).some((side) => said[side] && readQuotedPrice(said[side]) !== was[side]))
    throw new InputError(`the NBBO was ${spellQuote(was)}, which is not what this moves it from`);
}

function readQuote(isState: boolean): Sentence["read"] {
  return (parts, scene) => {
    const quote = quoteIn(parts, scene);
    requireAsSaid(parts, quote, scene);
    const spread = Number(quote.offer) - Number(quote.bid);
    if ((/^lock/i.test(parts.shape ?? "") && spread !== 0) || (/^cross/i.test(parts.shape ?? "") && !(spread < 0)))
      throw new InputError(`this quote is not ${/^lock/i.test(parts.shape!) ? "locked" : "crossed"}`);
    return [{ kind: "away", ...quote, isState }];
  };
}

const SHAPED = sequence(`(?<shape>${verb("lock", "cross")})`, "at|to|:|,", either(QUOTE, ONE_PRICE));
const GONE = implying({ price: "none" });

export const QUOTES: readonly Sentence[] = [
  {
    keyword: "Given",
    meaning:
      "Sets the away markets' protected bid and offer, or one of them. They may lock or cross, and either may be none.",
    examples: ["the NBBO is $10.00 x $10.05", "the NBBO is none x $10.05", "the NBB is $10.00 and the NBO is $10.05"],
    cues: /\b(NBBO|NB[BO]|quot\w+|spread)\b/i,
    phrase: either(
      sequence(MARKET, maybe("for (?:security |symbol )?\\w+"), maybe(STANDS), either(QUOTE, SHAPED), ASIDE),
      sequence(SIDE, STANDS, ONE_PRICE),
      sequence(SIDE, "(?<still>(?:is|remains|stays) (?:unchanged|the same)|unchanged|does not (?:move|change))"),
      sequence("there is no", SIDE, GONE),
    ),
    read: readQuote(true),
  },
  {
    keyword: "When",
    meaning:
      'Changes the other markets\' quote, or one side of it. With a word such as "rises", it has to move that way.',
    examples: ["the NBBO updates to $10.03 x $10.07", "the NBO moves to $10.07"],
    cues: /\b(NBBO|NB[BO]|quot\w+|spread|away|updat\w+)\b/i,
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
        maybe("arrives|is (?:published|received)|comes in"),
      ),
      sequence(SIDE, MOVES, maybe(`from (?<from>${QUOTED})`), maybe("to"), ONE_PRICE),
      sequence(SIDE, MOVES, either("(?:by )?(?<by>(?:\\d+|an?|one) (?:cents?|penny|pennies))", `by (?<by>${AMOUNT})`)),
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
];
