import { amend, defineRulebook } from "../define";
import type { FilingId } from "../filings";
import { assumed, described, filed, type Provisions, type Rulebook } from "../rulebook";
import { beforeIsoAmendment, COMMON_PROVISIONS, EARLIEST, filedIso, isoAmendment } from "./common";

const WINDOW_FILING = "SR-CboeBZX-2025-142";
const NON_DISPLAYED_FILING = "SR-CboeBZX-2026-029";
const ISO_FILING = "SR-CboeBZX-2026-053";

const EXISTING = "Item 3, which calls it existing behaviour";

const base = defineRulebook({
  ...EARLIEST,
  exchange: "BZX",
  filing: null,
  lastSessionName: "After Hours Trading Session",
  provisions: {
    ...COMMON_PROVISIONS,
    ...beforeIsoAmendment(ISO_FILING, {
      iso: "11.9(d)",
      lockException: "11.20(d)(3)",
      sliding: "11.9(g)(4)",
      displaySliding: "11.9(g)(1)(A)",
      multipleSliding: "11.9(g)(1)(C)",
      postOnly: "11.9(c)(6)",
    }),
    "non-displayed": described("11.9(c)(11)", NON_DISPLAYED_FILING, "Item 3"),
    "non-displayed-entry": described(null, NON_DISPLAYED_FILING, EXISTING),
    "non-displayed-lock": described(null, NON_DISPLAYED_FILING, EXISTING),
    "non-displayed-cross": described(null, NON_DISPLAYED_FILING, EXISTING),
    "non-displayed-later-order": described(null, NON_DISPLAYED_FILING, EXISTING),
    "locked-book": described("11.13(a)(4)(C)", NON_DISPLAYED_FILING, EXISTING),
    "half-tick": described("11.13(a)(4)(D)", NON_DISPLAYED_FILING, "the unchanged and the deleted text in Exhibit 5"),
    "post-only-removal": described(null, NON_DISPLAYED_FILING, "footnote 8"),
    "midpoint-peg": described("11.9(c)(9)", NON_DISPLAYED_FILING, "footnote 9 and the example"),
    execution: described("11.13(a)(4)", NON_DISPLAYED_FILING, "the unchanged text in Exhibit 5"),
    priority: described(
      "11.12",
      NON_DISPLAYED_FILING,
      `the example, where trading ahead of an earlier order is the exception; for prices, ${ISO_FILING}, Example 5`,
    ),
    routing: described(
      "11.13(b)",
      NON_DISPLAYED_FILING,
      `Item 3, and footnotes 6 and 8; for ISOs, ${ISO_FILING}, Item 3`,
    ),
    ioc: described("11.9(b)(1)", NON_DISPLAYED_FILING, "footnote 6"),
  },
});

/** Two filings print these paragraphs, in nearly the same words. */
function nonDisplayedText(filing: FilingId): Provisions {
  return {
    "non-displayed": filed("11.9(c)(11)", filing),
    "non-displayed-entry": filed("11.9(c)(11)(A)", filing),
    "non-displayed-lock": filed("11.9(c)(11)(B)(i)", filing),
    "non-displayed-cross": filed("11.9(c)(11)(B)(ii)", filing),
    "non-displayed-later-order": filed("11.9(c)(11)(B)(iii)", filing),
    execution: filed("11.13(a)(4)", filing),
    "locked-book": filed("11.13(a)(4)(C)", filing),
    "half-tick": filed("11.13(a)(4)(D)", filing),
  };
}

const withWindow = amend(base, {
  filing: WINDOW_FILING,
  choices: { "non-displayed-iso": "one-second", "non-displayed-order-locks": "book-and-away-quote" },
  provisions: {
    ...nonDisplayedText(WINDOW_FILING),
    "non-displayed-lock": filed(
      "11.9(c)(11)(B)(i)",
      WINDOW_FILING,
      "A Non-Displayed Order may rest at a price that locks the book or the away quote. If its own instruction keeps it from trading, it is ranked at the locking price when it may slide, and cancelled when it may not.",
    ),
    iso: filedIso("11.9(d)", WINDOW_FILING),
    "window-lock": filed("11.9(d)(1)", WINDOW_FILING),
    window: filed("11.9(d)(2)", WINDOW_FILING),
    "window-unchanged": filed("11.9(d)(2)(i)", WINDOW_FILING),
    "window-worse": filed("11.9(d)(2)(ii)", WINDOW_FILING),
    "window-better": filed("11.9(d)(2)(iii)", WINDOW_FILING),
    "window-still-crossed": assumed(),
    "window-not-crossed": assumed(),
    "non-displayed-iso-refused": null,
  },
});

const withNonDisplayedText = amend(base, {
  filing: NON_DISPLAYED_FILING,
  provisions: nonDisplayedText(NON_DISPLAYED_FILING),
});

const withIsoLevels = amend(
  withNonDisplayedText,
  isoAmendment(ISO_FILING, {
    iso: "11.9(d)",
    level: "11.9(d)(1)",
    extended: "11.9(d)(2)",
    carried: "11.9(d)(3)",
    sliding: "11.9(g)(4)",
  }),
);

export const BZX: readonly Rulebook[] = [base, withWindow, withNonDisplayedText, withIsoLevels];
