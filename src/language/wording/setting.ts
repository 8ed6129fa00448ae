// The rulebook, the security and the fees.
import { AMOUNT, readShares, readSignedAmount, readTick, SHARES } from "../amounts";
import { either, sequence, spelledOut } from "../grammar/phrase";
import { readRulebook } from "../rulebook-names";
import type { Wording } from "./wording";

const FEE =
  "(?:the |an? )?(?:applicable )?(?:(?:fee|charge) (?:to|for) (?:remov|tak)(?:e|ing)(?: liquidity)?|(?:liquidity )?(?:remov(?:e|al)|taker?|access) fee)";
const REBATE =
  "(?:with )?(?:the |an? )?(?:applicable )?(?:rebate (?:to|for) (?:add(?:ing)?|provid(?:e|ing)|posting)(?: liquidity)?|(?:liquidity )?(?:add(?:ing)?|maker?) rebate)";
const OF_SECURITY = "(?:the |an? )?(?:(?:security|stock|symbol)'s )?";
const IS = spelledOut("is set (?:to|at)|is|of|equals|=|:");

function amount(name: string): string {
  return String.raw`(?<${name}>\(?-?(?:\$ ?|usd ?)?-?\.?\d(?:[\w.,]*\w)?\)?)(?: (?:per|a) share|/share)?`;
}

export const SETTING = {
  rulebook: {
    keyword: "Given",
    examples: ["the rulebook is BZX after 2026-053"],
    phrase: either(
      "(?:the )?(?:rules (?:of|are)|rulebook(?: is)?) (?<rulebook>.+)",
      "(?:the )?(?<exchange>\\w+)(?:'s)? rules,? (?<version>(?:as amended|before).+)",
    ),
    read: ({ rulebook, exchange, version }) => [
      { kind: "rules", rulebook: readRulebook(rulebook ?? `${exchange} ${version}`) },
    ],
  },
  tick: {
    keyword: "Given",
    examples: ["the minimum price variation is $0.005"],
    phrase: sequence(
      `${OF_SECURITY}(?:tick(?: size)?|minimum (?:price|pricing) (?:variation|increment)|mpv)`,
      IS,
      `(?<tick>${AMOUNT})`,
    ),
    read: ({ tick = "" }) => [{ kind: "tick", tick: readTick(tick) }],
  },
  roundLot: {
    keyword: "Given",
    examples: ["a round lot is 40"],
    phrase: sequence(`${OF_SECURITY}round[- ]lot(?: size)?`, IS, `(?<lot>${SHARES})(?: shares?)?`),
    read: ({ lot = "" }) => [{ kind: "round-lot", shares: readShares(lot) }],
  },
  fees: {
    keyword: "Given",
    examples: ["the take fee is $0.0028 per share"],
    phrase: either(
      sequence(FEE, IS, amount("remove")),
      sequence(REBATE, IS, amount("rebate")),
      sequence(
        "the exchange charges",
        spelledOut("a fee of"),
        amount("remove"),
        "(?:to|for) (?:remov|tak)(?:e|ing)(?: liquidity)?",
      ),
      sequence(
        "(?:the exchange )?pays",
        spelledOut("a rebate of"),
        amount("rebate"),
        "(?:to|for) add(?:ing)?(?: liquidity| it)?",
      ),
      sequence("removing liquidity costs|(?:takers|removers) pay", amount("remove")),
      sequence(
        "adding(?: liquidity)? (?:earns|pays)|(?:makers|adders) (?:earn|receive|get)",
        spelledOut("a rebate of"),
        amount("rebate"),
      ),
    ),
    read: ({ remove, rebate }) => [
      { kind: "fees", ...(remove ? { remove: readSignedAmount(remove) } : { rebate: readSignedAmount(rebate!) }) },
    ],
  },
} satisfies Record<string, Wording>;
