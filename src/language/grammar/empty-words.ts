/** The only words that a step may hold without their changing how it is read. */
export const EMPTY_WORDS: readonly string[] = [
  "a an the its their and but while whereas so that",
  "at by for of to with",
  "is are was were be been being get gets got become becomes became has have had do does did",
  "should shall will must would",
  "now currently also instead therefore thus accordingly",
  "assume suppose check confirm verify expect we",
].flatMap((line) => line.split(" "));

export function wordsThatMatter(text: string): string[] {
  return (text.toLowerCase().match(/[\w$][\w$.'-]*/g) ?? []).filter((word) => !EMPTY_WORDS.includes(word));
}
