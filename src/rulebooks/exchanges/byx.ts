import { amend, defineRulebook } from "../define";
import { described, onlyNamed, type Rulebook } from "../rulebook";
import { beforeIsoAmendment, COMMON_PROVISIONS, EARLIEST, isoAmendment } from "./common";

const FILING = "SR-CboeBYX-2026-024";

const base = defineRulebook({
  ...EARLIEST,
  exchange: "BYX",
  filing: null,
  lastSessionName: "After Hours Trading Session",
  provisions: {
    ...COMMON_PROVISIONS,
    ...beforeIsoAmendment(FILING, {
      iso: "11.9(d)",
      lockException: "11.20(d)(3)",
      sliding: "11.9(g)(4)",
      displaySliding: "11.9(g)(1)(A)",
      multipleSliding: "11.9(g)(1)(C)",
      postOnly: "11.9(c)(6)",
    }),
    "non-displayed": described("11.9(c)(11)", FILING, "footnote 2"),
    execution: described("11.13(a)(4)", FILING, "Example 5, with the number from footnote 12"),
    priority: onlyNamed("11.12", FILING, "footnote 12"),
    routing: onlyNamed("11.13(b)", FILING, "Item 3"),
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
