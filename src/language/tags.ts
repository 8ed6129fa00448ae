export const ASSUMED = "@assumed";

/** On a scenario for several rulebooks, it stands for `@assumed` under each in which something is assumed. */
export const ASSUMED_BY_RULEBOOK = "@assumed-by-rulebook";
