import { amend, defineRulebook, described, type Rulebook } from "../rulebook";
import { BASE_SWITCHES, COMMON_PROVISIONS, isoAmendment } from "./common";

const FILING = "SR-CboeEDGA-2026-022";

const base = defineRulebook({
  exchange: "EDGA",
  filing: null,
  previous: null,
  lastSessionName: "Post-Closing Session",
  switches: BASE_SWITCHES,
  provisions: {
    ...COMMON_PROVISIONS,
    iso: described("11.8(c)", FILING, "Item 3"),
    "iso-level-any-session": described(null, FILING, "footnote 22, for the two early sessions"),
    "non-displayed": described("11.6(e)(2)", FILING, "footnote 2"),
    "non-displayed-entry": described(null, FILING, "Example 5"),
    "non-displayed-cross": described(
      null,
      FILING,
      "Item 3 for sliding; Cancel Back and routing have clauses of their own",
    ),
    "non-displayed-sliding": described("11.6(l)(3)", FILING, "Item 3"),
    "display-sliding": described("11.6(l)(1)(B)(i)", FILING, "Examples 1 and 2"),
    "multiple-sliding": described("11.6(l)(1)(B)(iii)", FILING, "footnote 22"),
    "post-only": described("11.6(n)(4)", FILING, "footnote 12"),
    execution: described("11.10(a)(4)", FILING, "footnote 12 and Example 5"),
    priority: described("11.9", FILING, "footnote 12, and Item 3 on timestamps"),
    "protected-quotation": described(null, FILING, "Item 3 and Example 5"),
    routing: described("11.11", FILING, "Item 3 and footnote 12"),
    sessions: described(null, FILING, "footnotes 11 and 14 to 16"),
  },
});

const withIsoLevels = amend(
  base,
  isoAmendment(FILING, {
    iso: "11.8(c)",
    level: "11.8(c)(8)(A)",
    extended: "11.8(c)(8)(B)",
    carried: "11.8(c)(8)(C)",
    sliding: "11.6(l)(3)",
  }),
);

export const EDGA: readonly Rulebook[] = [base, withIsoLevels];
