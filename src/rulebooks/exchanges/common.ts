// What the exchanges' rulebooks share.
import { USUAL_HOURS } from "../../protocol/hours";
import { USUAL_CHOICES } from "../choices";
import type { FilingId } from "../filings";
import { assumed, described, filed, type Amendment, type Provision, type Provisions } from "../rulebook";

/** What each exchange's earliest rulebook starts from. */
export const EARLIEST = { previous: null, hours: USUAL_HOURS, choices: USUAL_CHOICES, inherited: USUAL_CHOICES };

const BOE = "Cboe's U.S. Equities Binary Order Entry specification (BOE), v2.4.55";
const PITCH = "Cboe's Multicast PITCH specification, v2.41.66";

function describedIn(source: string): Provision {
  return { basis: "described", citation: null, filing: null, source };
}

/** A text about one exchange is no evidence about another. */
const AS_ON_BZX: Provision = assumed("Carried over from BZX; no text at hand covers this exchange");

/** What holds for an exchange until one of its own filings says more. */
export const COMMON_PROVISIONS: Provisions = {
  tick: describedIn("Regulation NMS Rule 612"),
  "protected-quotation": describedIn("Regulation NMS Rule 611, for Regular Trading Hours"),
  ioc: describedIn(`${BOE}, p. 86`),
  expiry: describedIn(`${BOE}, p. 86`),
  "user-cancel": describedIn(`${BOE}, p. 34`),
  "cancel-back": describedIn(`${BOE}, p. 78`),
  "minimum-quantity": describedIn(`${BOE}, pp. 81, 82 and 92`),
  "midpoint-peg": describedIn(`${BOE}, pp. 78, 79 and 83`),
  "lock-only-slide": describedIn(`${BOE}, p. 78`),
  "fill-or-kill": describedIn(`${BOE}, p. 86`),
  reserve: describedIn(`${BOE}, p. 81, and ${PITCH}, p. 59`),
  modify: describedIn(`${BOE}, pp. 35, 77 and 90`),
  "modify-priority": describedIn(`${BOE}, p. 35, and ${PITCH}, p. 37`),

  iso: AS_ON_BZX,
  "iso-lock-exception": AS_ON_BZX,
  "iso-level-any-session": AS_ON_BZX,
  "display-sliding": AS_ON_BZX,
  "multiple-sliding": AS_ON_BZX,
  "post-only": AS_ON_BZX,
  "post-only-removal": AS_ON_BZX,
  "non-displayed-entry": AS_ON_BZX,
  "non-displayed-lock": AS_ON_BZX,
  "non-displayed-sliding": AS_ON_BZX,
  "non-displayed-later-order": AS_ON_BZX,
  "locked-book": AS_ON_BZX,
  "half-tick": AS_ON_BZX,
  execution: AS_ON_BZX,
  priority: AS_ON_BZX,
  routing: AS_ON_BZX,

  sessions: assumed(`The filings give the sessions' hours. ${BOE}, p. 7, queues some early orders instead`),
  "market-order": assumed(`${BOE}, p. 82, lets a market order post in conditions that are not modelled`),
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
  "reserve-reload": assumed(
    `${BOE}, p. 81, reloads a display that is under a round lot, and does not say how that bears on priority`,
  ),
  "modified-as-new": assumed(),
};

interface EarlierParagraphs {
  readonly iso: string;
  readonly lockException: string;
  readonly sliding: string;
  readonly displaySliding: string;
  readonly multipleSliding: string;
  readonly postOnly: string;
}

/** What each of the three 2026 ISO filings tells of its exchange's rules as they stood. */
export function beforeIsoAmendment(filing: FilingId, paragraphs: EarlierParagraphs): Provisions {
  return {
    iso: described(paragraphs.iso, filing, "the unchanged text in Exhibit 5, and Example 2"),
    "iso-lock-exception": described(paragraphs.lockException, filing, "Example 1 and its footnote 19"),
    "iso-level-any-session": described(null, filing, "footnote 22"),
    "non-displayed-cross": {
      ...described(null, filing, `the unchanged text in Exhibit 5; for cancelling, ${BOE}, p. 78`),
      summary: "A Non-Displayed Order that would cross the away offer is slid or cancelled, as its User chose.",
    },
    "non-displayed-sliding": described(paragraphs.sliding, filing, "the unchanged and the deleted text in Exhibit 5"),
    "display-sliding": described(
      paragraphs.displaySliding,
      filing,
      "Examples 1 and 2, and Exhibit 5, which calls the sliding of non-displayed orders its equivalent",
    ),
    "multiple-sliding": described(
      paragraphs.multipleSliding,
      filing,
      "footnote 22, and the Statutory Basis, which gives non-displayed orders what displayed ones have",
    ),
    "post-only": described(paragraphs.postOnly, filing, "footnote 12, and the example in Exhibit 5"),
  };
}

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
    choices: {
      "non-displayed-iso": "slides",
      "iso-level-opens-in": "regular-hours",
      "iso-level-opens-to": "all-orders",
      "non-displayed-order-moves": "both-ways",
    },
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
