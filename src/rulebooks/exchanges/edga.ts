import { amend, defineRulebook } from "../define";
import { described, onlyNamed, type Rulebook } from "../rulebook";
import { beforeIsoAmendment, COMMON_PROVISIONS, EARLIEST, isoAmendment } from "./common";

const FILING = "SR-CboeEDGA-2026-022";

const base = defineRulebook({
  ...EARLIEST,
  exchange: "EDGA",
  filing: null,
  lastSessionName: "Post-Closing Session",
  provisions: {
    ...COMMON_PROVISIONS,
    ...beforeIsoAmendment(FILING, {
      iso: "11.8(c)",
      lockException: "11.10(f)(3)(iii)",
      sliding: "11.6(l)(3)",
      displaySliding: "11.6(l)(1)(B)(i)",
      multipleSliding: "11.6(l)(1)(B)(iii)",
      postOnly: "11.6(n)(4)",
    }),
    "non-displayed": described("11.6(e)(2)", FILING, "footnote 2"),
    execution: described("11.10(a)(4)", FILING, "Examples 1 and 6, with the number from footnote 12"),
    priority: onlyNamed("11.9", FILING, "footnote 12"),
    routing: onlyNamed("11.11", FILING, "Item 3"),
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
