// The table of rule functions. They call each other through `venue.rules`, so that any one can be replaced.
import * as book from "./book";
import * as commands from "./commands";
import * as entry from "./entry";
import * as matching from "./matching";
import * as modify from "./modify";
import * as pegs from "./pegs";
import * as placement from "./placement";
import * as protection from "./protection";
import * as repricing from "./repricing";
import * as targets from "./targets";

export type Rules = typeof book &
  typeof commands &
  typeof entry &
  typeof matching &
  typeof modify &
  typeof pegs &
  typeof placement &
  typeof protection &
  typeof repricing &
  typeof targets;

export const CORRECT: Rules = {
  ...book,
  ...commands,
  ...entry,
  ...matching,
  ...modify,
  ...pegs,
  ...placement,
  ...protection,
  ...repricing,
  ...targets,
};
