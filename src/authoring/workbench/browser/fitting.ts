// Fits a phrase around what has been typed. It only adds: every typed character is kept as it is.

/** An order's side, prices, times, quantities and order numbers, but not the digits of a citation or a filing. */
const VALUE = /((?<=: )(?:Buy|Sell)\b|(?<=[ $])(?<!Rule )\d(?:[\d,.:]*\d)?(?![\w(-]))/;
const SIDES = ["Buy", "Sell"];
/** What a writer may have in a value's place: a number, an outline's column, or an order's letter. */
const TYPED_VALUE = /^(?:\d(?:[\d,.:]*\d)?|<[\w -]+>|[A-Z]\b)/;
/** A single letter starts too many words to be looked for in the middle of a phrase. */
const MIN_INNER_MATCH = 2;

export interface Piece {
  readonly text: string;
  /** True for an example's value, which the writer is to fill in. */
  readonly isBlank: boolean;
}

export interface Fit {
  readonly before: readonly Piece[];
  readonly after: readonly Piece[];
}

/** What the phrase adds on each side of `typed`, if that is a run of its words, with any values. */
export function fitAround(typed: string, phrase: string): Fit | undefined {
  const pieces = piecesOf(phrase);
  for (const [start, { text, isBlank }] of pieces.entries()) {
    const isWord = isBlank ? SIDES.includes(text) : /^[\w"]/.test(text);
    if (start > 0 && (!isWord || typed.length < MIN_INNER_MATCH)) continue;
    const after = remainderOf(pieces.slice(start), typed);
    if (after) return { before: pieces.slice(0, start), after };
  }
  return undefined;
}

function piecesOf(phrase: string): Piece[] {
  return phrase
    .split(VALUE)
    .flatMap((part, at): Piece[] =>
      at % 2 === 1 ? [{ text: part, isBlank: true }] : part.split(/(?<= )/).map((text) => ({ text, isBlank: false })),
    )
    .filter(({ text }) => text !== "");
}

function remainderOf(pieces: readonly Piece[], typed: string): readonly Piece[] | undefined {
  if (typed === "") return pieces;
  const [piece, ...later] = pieces;
  if (!piece) return undefined;
  if (piece.isBlank && SIDES.includes(piece.text) && !typed.startsWith("<"))
    return SIDES.map((text) => remainderOf([{ text, isBlank: false }, ...later], typed)).find(Boolean);
  if (piece.isBlank) {
    const value = TYPED_VALUE.exec(typed)?.[0];
    return value ? remainderOf(later, typed.slice(value.length)) : undefined;
  }
  const [written, word] = [typed.toLowerCase(), piece.text.toLowerCase()];
  if (written.startsWith(word)) return remainderOf(later, typed.slice(word.length));
  return word.startsWith(written) ? [{ ...piece, text: piece.text.slice(typed.length) }, ...later] : undefined;
}
