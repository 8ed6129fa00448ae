import { defineRulebook } from "../define";
import { described, type Provision, type Rulebook } from "../rulebook";
import { COMMON_PROVISIONS, EARLIEST } from "./common";

/** EDGX's own filing is not at hand. BZX's says that the two texts differ only in their cross-references. */
function asBzxReports(citation: string | null): Provision {
  return described(citation, "SR-CboeBZX-2026-029", "Item 3, which calls EDGX's text substantially similar");
}

const base = defineRulebook({
  ...EARLIEST,
  exchange: "EDGX",
  filing: "SR-CboeEDGX-2025-072",
  lastSessionName: "Post-Closing Session",
  provisions: {
    ...COMMON_PROVISIONS,
    "non-displayed": asBzxReports("11.6(e)(2)"),
    "locked-book": asBzxReports("11.10(a)(4)(C)"),
    "half-tick": asBzxReports("11.10(a)(4)(D)"),
    // These are parts of 11.6(e)(2), under numbers that no filing gives.
    "non-displayed-entry": asBzxReports(null),
    "non-displayed-lock": asBzxReports(null),
    "non-displayed-cross": asBzxReports(null),
    "non-displayed-later-order": asBzxReports(null),
  },
});

export const EDGX: readonly Rulebook[] = [base];
