// What the exchanges' rulebooks share.
import type { FilingId } from "../filings";
import { assumed, filed, type Amendment, type Provision, type Provisions, type Switches } from "../rulebook";

export const BASE_SWITCHES: Switches = {
  nonDisplayedIso: "refused",
  isoLevelOpensIn: "any-session",
  nonDisplayedSliding: "down-only",
  lockClauseCoversAwayQuote: false,
};

const ORDER_ENTRY: Provision = {
  basis: "described",
  citation: null,
  filing: null,
  source: "Cboe's U.S. Equities BOE specification",
};

/** A text about one exchange is no evidence about another. */
const AS_ON_BZX: Provision = assumed("Carried over from BZX; no text at hand covers this exchange");

/** What holds for an exchange until one of its own filings says more. */
export const COMMON_PROVISIONS: Provisions = {
  tick: { ...ORDER_ENTRY, source: "Regulation NMS Rule 612; the filings' examples use its increment" },
  ioc: ORDER_ENTRY,
  expiry: ORDER_ENTRY,
  "user-cancel": ORDER_ENTRY,
  "market-order": ORDER_ENTRY,
  "cancel-back": ORDER_ENTRY,
  "display-sliding": ORDER_ENTRY,
  "multiple-sliding": ORDER_ENTRY,
  "minimum-quantity": ORDER_ENTRY,
  "midpoint-peg": ORDER_ENTRY,

  iso: AS_ON_BZX,
  "iso-level-any-session": AS_ON_BZX,
  sessions: AS_ON_BZX,
  "post-only-removal": AS_ON_BZX,
  "non-displayed-lock": AS_ON_BZX,
  "non-displayed-sliding": AS_ON_BZX,
  "non-displayed-later-order": AS_ON_BZX,
  "locked-book": AS_ON_BZX,
  "half-tick": AS_ON_BZX,

  "iso-level-duration": assumed(),
  "non-displayed-iso-refused": assumed(),
  "sub-dollar-lock": assumed(),
  "crossed-book": assumed(),
  "slid-order-overtaken": assumed(),
  "price-adjust": assumed(),
  "repricing-sequence": assumed(),
  "resting-minimum": assumed(),
  "peg-without-midpoint": assumed(),
  "display-priority": assumed(),
  "market-order-hours": assumed(),
  "conflicting-instructions": assumed(),
  "late-day-order": assumed(),
};

interface IsoParagraphs {
  readonly iso: string;
  readonly level: string;
  readonly extended: string;
  readonly carried: string;
  readonly sliding: string;
}

/** The amendment that BZX, BYX and EDGA each proposed in 2026, under their own paragraph numbers. */
export function isoAmendment(filing: FilingId, paragraphs: IsoParagraphs): Amendment {
  return {
    filing,
    switches: { nonDisplayedIso: "slides", isoLevelOpensIn: "regular-hours", nonDisplayedSliding: "both-ways" },
    provisions: {
      iso: filedIso(paragraphs.iso, filing),
      "iso-level": filed(paragraphs.level, filing),
      "iso-level-extended": filed(paragraphs.extended, filing),
      "iso-level-carried": filed(paragraphs.carried, filing),
      "non-displayed-sliding": filed(
        paragraphs.sliding,
        filing,
        "A Non-Displayed Order that would cross the away offer is ranked at it, and slid again whenever it is crossed again. With a Multiple instruction it also follows the offer up. It keeps its limit, and each move gives it a new timestamp.",
      ),
      "newly-crossed": assumed(),
      "iso-level-any-session": null,
      "non-displayed-iso-refused": null,
    },
  };
}

export function filedIso(citation: string, filing: FilingId): Provision {
  return filed(
    citation,
    filing,
    "An ISO is a limit order, displayed or not, that may trade at any number of prices up to its limit, whatever other markets quote. It is never routed.",
  );
}
