// Ranks entries by the words of a query, which may be a whole step that could not be read.

/** Enough of a word that "cancels" finds "cancelled". */
const STEM_LENGTH = 4;

/** Those that have any of the words. A word counts for more if few entries have it, and if it is there in full. */
export function search<T>(entries: readonly T[], textOf: (entry: T) => string, query: string): T[] {
  const scored = entries.map((entry) => ({ entry, words: wordsOf(textOf(entry)), score: 0 }));
  for (const sought of wordsOf(query)) {
    for (const start of [sought, sought.slice(0, STEM_LENGTH)]) {
      const having = scored.filter(({ words }) => words.some((word) => word.startsWith(start)));
      for (const each of having) each.score += 1 / having.length;
    }
  }
  return scored
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .map(({ entry }) => entry);
}

/** Numbers are left out, as an example's own mean nothing. */
function wordsOf(text: string): string[] {
  return [...new Set(text.toLowerCase().match(/[a-z]+/g))];
}
