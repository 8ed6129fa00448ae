import { csv } from "./csv";
import { fixLog } from "./fix";
import type { Format } from "./format";
import { protocolLines } from "./protocol-lines";

/** The first that recognises a file reads it. CSV takes whatever is left, and says what that lacks. */
export const FORMATS: readonly Format[] = [fixLog, protocolLines, csv];
