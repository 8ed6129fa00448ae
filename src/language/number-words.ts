// Numbers in words: "two hundred and fifty shares", "ten dollars and five cents".

const UNITS =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");

const DIGIT = `(?:${UNITS.slice(1, 10).join("|")})\\b`;
const BELOW_100 = `(?:(?:${TENS.join("|")})\\b(?:[ -]${DIGIT})?|(?:${UNITS.join("|")})\\b)`;
const BELOW_1000 = `(?:(?:${BELOW_100}|a) hundred\\b(?: (?:and )?${BELOW_100})?|${BELOW_100})`;
const NUMBER = `(?:(?:${BELOW_1000}|a) thousand\\b(?: (?:and )?${BELOW_1000})?|${BELOW_1000})`;
/** The first three are no numbers, and are matched only to be left alone. */
const IN_TEXT = new RegExp(`"[^"]*"|\\bone another\\b|\\bthe two orders\\b|(?<![\\w-])(${NUMBER})(?!-second)`, "gi");

function valueOf(words: string): number {
  let [thousands, rest] = [0, 0];
  for (const word of words.toLowerCase().split(/[ -]/)) {
    if (word === "thousand") [thousands, rest] = [rest * 1000, 0];
    else if (word === "hundred") rest *= 100;
    else if (word === "a") rest = 1;
    else if (TENS.includes(word)) rest += (TENS.indexOf(word) + 2) * 10;
    else if (word !== "and") rest += UNITS.indexOf(word);
  }
  return thousands + rest;
}

export function withDigits(text: string): string {
  return text
    .replace(IN_TEXT, (words, number: string | undefined) => (number ? String(valueOf(number)) : words))
    .replace(/\b(\d+) dollars? (?:and )?(\d\d?) cents?\b/gi, (_, whole: string, cents: string) => {
      return `$${whole}.${cents.padStart(2, "0")}`;
    });
}
