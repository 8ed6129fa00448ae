// Forty more planted faults. The comment above each says what it breaches.
import type { IndependentFault } from "./fault";
import { ENDING_FAULTS } from "./second-set-endings";
import { LEVEL_FAULTS } from "./second-set-levels";
import { LOCK_FAULTS } from "./second-set-locks";
import { MODIFY_FAULTS } from "./second-set-modifies";
import { PEG_FAULTS } from "./second-set-pegs";
import { SIZE_FAULTS } from "./second-set-sizes";
import { SLIDING_FAULTS } from "./second-set-sliding";

export const SECOND_SET: readonly IndependentFault[] = [
  ...LEVEL_FAULTS,
  ...SLIDING_FAULTS,
  ...LOCK_FAULTS,
  ...PEG_FAULTS,
  ...SIZE_FAULTS,
  ...MODIFY_FAULTS,
  ...ENDING_FAULTS,
];
