// Reads what follows "pursuant to", against the scenario's own rulebook.
import { InputError } from "../support/input-error";
import { filingOf, knownRulebooks, venuesIn } from "../rulebooks";
import { clausesUnder, fallsUnder, isCitation, RULE_NUMBER, spell } from "../rulebooks/citations";
import { headingOf } from "../rulebooks/define";
import type { Rulebook } from "../rulebooks/rulebook";
import { nearest } from "./text";

const NUMBERED = String.raw`${RULE_NUMBER}(?: ?\( ?\w+ ?\))*`;
const CITATION = new RegExp(
  String.raw`^(?<status>(?:(?:current|and|proposed|exchange|cboe) )*)(?:(?!rules? )(?<exchange>[a-z]\w*) )?(?:rules? ?|§ ?)?(?<first>${NUMBERED})(?: ?(?:-|through|to) ?\((?<last>\w+)\))?`,
  "i",
);
const NAMED = /^(?:the )?"(?<name>[^"]+)"(?: (?:clause|rule|reading))?/i;
const SEPARATOR = /^(?:[ ,;&]|and\b|(?:based on )?user instructions?)+/i;

/** Returns each clause's label. A rule that the rulebook lacks is an error. */
export function readCitations(text: string, rulebook: Rulebook): string[] {
  const labels: string[] = [];
  for (let rest = text; rest !== ""; rest = rest.replace(SEPARATOR, "")) {
    const match = NAMED.exec(rest) ?? CITATION.exec(rest);
    const { name, exchange, status = "", first = "", last } = match?.groups ?? {};
    if (!match || (exchange && !venuesIn(knownRulebooks()).includes(exchange.toUpperCase())))
      throw new InputError(
        `"${rest}" is not a citation. Write it like "Rule 11.9(g)(4)", or 'the "Price Adjust" clause'`,
      );
    if (exchange && exchange.toUpperCase() !== rulebook.exchange) {
      throw new InputError(`it cites a rule of ${exchange}, but the scenario runs under ${rulebook.id}`);
    }
    const cited = name ? [labelOfName(name, rulebook)] : paragraphRange(first, last, rulebook);
    for (const label of cited) requireStatus(status, label, rulebook);
    labels.push(...cited);
    rest = rest.slice(match[0].length);
  }
  return labels;
}

/** A "current" rule stands without the rulebook's own proposal. A "proposed" one is new or changed in its filing. */
function requireStatus(words: string, paragraph: string, rulebook: Rulebook): void {
  const { id, previous, change } = rulebook;
  const [saysCurrent, saysProposed] = [/current/i.test(words), /proposed/i.test(words)];
  const clauses = clausesUnder(rulebook, paragraph);
  const isInForce = !previous || !["proposed", "supplied by the user"].includes(filingOf(rulebook)?.status ?? "");
  const isCurrent =
    isInForce || clauses.some((clause) => fallsUnder(previous.clauses.get(clause.id)?.label ?? "", paragraph));
  if (saysCurrent && !isCurrent)
    throw new InputError(`Rule ${paragraph} is not current: it is new in ${id}. Write "proposed Rule ${paragraph}"`);
  // The filings' own examples call the display-price sliding rule proposed, although they leave it as it is.
  const isChanged = clauses.some(({ id: clause, filing }) =>
    change && clause !== "display-sliding" ? change.provisions[clause] : filing === rulebook.filing,
  );
  if (saysProposed && !saysCurrent && !(rulebook.filing && isChanged))
    throw new InputError(
      `Rule ${paragraph} is not one that ${id} proposes to add or change. Write "Rule ${paragraph}"`,
    );
}

const paragraphsByRulebook = new WeakMap<Rulebook, string[]>();

/** Every citation in the rulebook and every paragraph above one, in order. */
export function paragraphsOf(rulebook: Rulebook): string[] {
  let paragraphs = paragraphsByRulebook.get(rulebook);
  if (!paragraphs) {
    const withParents = [...rulebook.clauses.values()].flatMap(({ citation }) =>
      (citation?.split(/(?=\()/) ?? []).map((_, depth, parts) => parts.slice(0, depth + 1).join("")),
    );
    paragraphsByRulebook.set(rulebook, (paragraphs = [...new Set(withParents)].sort()));
  }
  return paragraphs;
}

export function findParagraph(text: string, rulebook: Rulebook): string | undefined {
  const wanted = text.replaceAll(" ", "").toLowerCase();
  return paragraphsOf(rulebook).find((paragraph) => paragraph.toLowerCase() === wanted);
}

function readParagraph(text: string, rulebook: Rulebook): string {
  const paragraph = findParagraph(text, rulebook);
  if (paragraph) return paragraph;
  const owners = knownRulebooks().filter((other) => findParagraph(text, other));
  const sameExchange = owners.filter((owner) => owner.exchange === rulebook.exchange);
  const lacks = `${rulebook.id} has no Rule ${text}`;
  if (sameExchange.length > 0)
    throw new InputError(`${lacks}. It is in ${sameExchange.map(({ id }) => id).join(" and ")}`);
  const [owner] = owners;
  if (!owner) throw new InputError(`${lacks}. Did you mean Rule ${nearest(text, paragraphsOf(rulebook))}?`);

  const exchanges = [...new Set(owners.map(({ exchange }) => `${exchange}'s`))].join(" and ");
  const theirs = [...owner.clauses.values()].find((clause) => clause.citation === findParagraph(text, owner));
  const ours = theirs && rulebook.clauses.get(theirs.id);
  throw new InputError(`${lacks}: that rule is ${exchanges}.${ours ? ` Here it is ${spell(ours.label)}.` : ""}`);
}

/** "11.13(a)(4)(C) - (D)" cites both paragraphs, and any between them. */
function paragraphRange(firstText: string, lastPart: string | undefined, rulebook: Rulebook): string[] {
  const first = readParagraph(firstText, rulebook);
  if (!lastPart) return [first];
  const parentOf = (paragraph: string): string => paragraph.replace(/\(\w+\)$/, "");
  const last = readParagraph(`${parentOf(first)}(${lastPart})`, rulebook);
  if (last <= first) throw new InputError(`the range from Rule ${first} to (${lastPart}) runs backward`);
  return paragraphsOf(rulebook).filter((each) => parentOf(each) === parentOf(first) && each >= first && each <= last);
}

function labelOfName(name: string, rulebook: Rulebook): string {
  if (isCitation(name)) return readParagraph(name, rulebook);
  const clauses = [...rulebook.clauses.values()];
  const clause = clauses.find((known) => known.name.toLowerCase() === name.toLowerCase());
  if (clause) return clause.label;
  for (const [id, choice] of rulebook.replaced)
    if (headingOf(id, rulebook.choices).name.toLowerCase() === name.toLowerCase()) return choice.label;
  const meant = nearest(
    name,
    clauses.map((known) => known.name),
  );
  throw new InputError(`${rulebook.id} has no clause named "${name}". Did you mean "${meant}"?`);
}
