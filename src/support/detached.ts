/** V8 makes a slice this long a view of the whole text, which then cannot be freed. */
const SHORTEST_VIEW = 13;

/** A copy to keep, of text that was cut out of a much longer one, such as a chunk of a file. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}
