import type { Behaviour } from "./behaviour";
import { FILL_OR_KILL } from "./fill-or-kill";
import { ISO } from "./iso";
import { ISO_LEVELS } from "./iso-levels";
import { LOCKED_BOOK } from "./locked-book";
import { MODIFY_PRIORITY } from "./modify-priority";
import { MODIFY_TERMS } from "./modify-terms";
import { NON_DISPLAYED } from "./non-displayed";
import { ONE_SECOND } from "./one-second";
import { RESERVE } from "./reserve";
import { SLIDING } from "./sliding";

export const BEHAVIOURS: readonly Behaviour[] = [
  ...ISO,
  ...ISO_LEVELS,
  ...NON_DISPLAYED,
  ...SLIDING,
  ...LOCKED_BOOK,
  ...ONE_SECOND,
];

/** These show only in an engine that is sent modifies, Reserve Orders and Fill-or-Kill orders. */
export const ORDER_FLOW_BEHAVIOURS: readonly Behaviour[] = [
  ...MODIFY_TERMS,
  ...MODIFY_PRIORITY,
  ...RESERVE,
  ...FILL_OR_KILL,
];
