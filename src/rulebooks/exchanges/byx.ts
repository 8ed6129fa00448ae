import { amend, defineRulebook, described, type Rulebook } from "../rulebook";
import { BASE_SWITCHES, COMMON_PROVISIONS, isoAmendment } from "./common";

const FILING = "SR-CboeBYX-2026-024";

const base = defineRulebook({
  exchange: "BYX",
  filing: null,
  previous: null,
  lastSessionName: "After Hours Trading Session",
  switches: BASE_SWITCHES,
  provisions: {
    ...COMMON_PROVISIONS,
    iso: described("11.9(d)", FILING, "Item 3"),
    "iso-level-any-session": described(null, FILING, "footnote 22, for the two early sessions"),
    "non-displayed": described("11.9(c)(11)", FILING, "footnote 2"),
    "non-displayed-entry": described(null, FILING, "Example 4"),
    "non-displayed-cross": described(
      null,
      FILING,
      "Item 3 for sliding; Cancel Back and routing have clauses of their own",
    ),
    "non-displayed-sliding": described("11.9(g)(4)", FILING, "Item 3"),
    "display-sliding": described("11.9(g)(1)(A)", FILING, "Examples 1 and 2"),
    "multiple-sliding": described("11.9(g)(1)(C)", FILING, "footnote 22"),
    "post-only": described("11.9(c)(6)", FILING, "footnote 12"),
    execution: described("11.13(a)(4)", FILING, "footnote 12 and Example 4"),
    priority: described("11.12", FILING, "footnote 12, and Item 3 on timestamps"),
    "protected-quotation": described(null, FILING, "Item 3 and Example 4"),
    routing: described("11.13(b)", FILING, "Item 3 and footnote 12"),
    sessions: described(null, FILING, "footnotes 11 and 14 to 16"),
  },
});

const withIsoLevels = amend(
  base,
  isoAmendment(FILING, {
    iso: "11.9(d)",
    level: "11.9(d)(1)",
    extended: "11.9(d)(2)",
    carried: "11.9(d)(3)",
    sliding: "11.9(g)(4)",
  }),
);

export const BYX: readonly Rulebook[] = [base, withIsoLevels];
