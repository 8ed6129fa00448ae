// The rulebook and the fees.
import { readSignedAmount } from "../amounts";
import { either, maybe, sequence } from "../grammar/phrase";
import { readRulebook } from "../rulebook-names";
import type { Sentence } from "./sentence";

const FEE =
  "(?:the |an? )?(?:applicable )?(?:(?:fee|charge) (?:to|for) (?:remov|tak)(?:e|ing)(?: liquidity)?|(?:liquidity )?(?:remov(?:e|al)|taker?|access) fee)";
const REBATE =
  "(?:with )?(?:the |an? )?(?:applicable )?(?:rebate (?:to|for) (?:add(?:ing)?|provid(?:e|ing)|posting)(?: liquidity)?|(?:liquidity )?(?:add(?:ing)?|maker?) rebate)";
const IS = maybe("is set (?:to|at)|is|of|equals|=|:");

function amount(name: string): string {
  return String.raw`(?<${name}>\(?-?(?:\$ ?|usd ?)?-?\.?\d(?:[\w.,]*\w)?\)?)(?: (?:per|a) share|/share)?`;
}

export const SETTING = {
  rulebook: {
    keyword: "Given",
    meaning:
      'Chooses the rulebook. Every scenario needs this once. After a built-in id, "and the like" runs it under each built-in rulebook that behaves the same, and "and all others" under every one. Its citations are renumbered for each.',
    examples: [
      "the rules of BZX as amended by SR-CboeBZX-2026-053",
      "the rules of BZX before SR-CboeBZX-2026-053",
      "the rules of EDGA@2026-022",
    ],
    cues: /\b(rulebook|rules|amended)\b/i,
    phrase: either(
      "(?:the )?(?:rules (?:of|are)|rulebook(?: is)?) (?<rulebook>.+)",
      "(?:the )?(?<exchange>\\w+)(?:'s)? rules,? (?<version>(?:as amended|before).+)",
    ),
    read: ({ rulebook, exchange, version }) => [
      { kind: "rules", rulebook: readRulebook(rulebook ?? `${exchange} ${version}`) },
    ],
  },
  fees: {
    keyword: "Given",
    meaning: "Sets what a Post Only order weighs before removing liquidity. Each is $0.0030 unless set.",
    examples: ["the fee to remove is $0.0030 and the rebate to add is -$0.0020", "the take fee is $0.0028 per share"],
    cues: /\b(fees?|rebates?|charges?)\b/i,
    phrase: either(
      sequence(FEE, IS, amount("remove")),
      sequence(REBATE, IS, amount("rebate")),
      sequence(
        "the exchange charges",
        maybe("a fee of"),
        amount("remove"),
        "(?:to|for) (?:remov|tak)(?:e|ing)(?: liquidity)?",
      ),
      sequence(
        "(?:the exchange )?pays",
        maybe("a rebate of"),
        amount("rebate"),
        "(?:to|for) add(?:ing)?(?: liquidity| it)?",
      ),
      sequence("removing liquidity costs|(?:takers|removers) pay", amount("remove")),
      sequence(
        "adding(?: liquidity)? (?:earns|pays)|(?:makers|adders) (?:earn|receive|get)",
        maybe("a rebate of"),
        amount("rebate"),
      ),
    ),
    read: ({ remove, rebate }) => [
      { kind: "fees", ...(remove ? { remove: readSignedAmount(remove) } : { rebate: readSignedAmount(rebate!) }) },
    ],
  },
} satisfies Record<string, Sentence>;
