// Thirty planted faults. The comment above each says what it breaches.
import type { IndependentFault } from "./fault";
import { LEVEL_FAULTS } from "./first-set-levels";
import { MATCHING_FAULTS } from "./first-set-matching";
import { MODIFY_FAULTS } from "./first-set-modifies";
import { PRICING_FAULTS } from "./first-set-pricing";

export const FIRST_SET: readonly IndependentFault[] = [
  ...LEVEL_FAULTS,
  ...PRICING_FAULTS,
  ...MATCHING_FAULTS,
  ...MODIFY_FAULTS,
];
