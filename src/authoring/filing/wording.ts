// Takes from a filing's sentence what is no part of a step: its label, its lead-in and its reasons.
import { PARAGRAPH } from "../../rulebooks/citations";

const LEAD_IN =
  /^(?:RESULT ?:|For (?:example|instance),(?: if\b)?|To illustrate,|As an? (?:example|result),|In this (?:case|instance|example),|(?:Next|Then|Finally|Now|Further|Therefore|Thus|Accordingly|Subsequently|However)\b,?|(?:assume|suppose|consider)(?: further| next| now)?(?: that)?\b|\(?\w\)|\d\.(?= )|[-•]) */i;
const CIRCUMSTANCE = /^(?:since|because|as|(?:up)?on|after|following|at the (?:end|expiration)) (?!to\b)[^,]*, /i;
const CITING = "(?:pursuant to|under|in accordance with|consistent with|as set forth in)";
const RULE = String.raw`(?:(?:current|and|proposed|exchange) )*(?:\w+ )?Rules? ${PARAGRAPH}`;
const CITATION = new RegExp(
  String.raw`,? ?\b${CITING} (${RULE}(?:,? (?:and )?${RULE})*)(?: and User instruction)?,?`,
  "gi",
);
const REASON =
  /,? (?:because|since|due to|which|as (?:there|it|the|this|Order|Rule|no)|based on User instruction|upon (?:the )?receipt of)\b.*/i;

function withoutLeadIn(sentence: string): string {
  const rest = sentence.replace(LEAD_IN, "");
  return rest === sentence ? rest.replace(/\.$/, "") : withoutLeadIn(rest);
}

/** "The Exchange ranks it" becomes a step's "the Exchange ranks it". */
function asStep(text: string): string {
  return text
    .replace(/^(The|An?|It|Its)\b/, (word) => word.toLowerCase())
    .replace(/ {2,}/g, " ")
    .replace(/^[ ,]+|[ ,]+$/g, "");
}

export function actionIn(sentence: string): string {
  // Every scenario starts with an empty book. Digits that end a word are a footnote mark that lost its superscript.
  return asStep(
    withoutLeadIn(sentence)
      .replace(/,? and (?:that )?the (?:\w+ )?book is empty$/i, "")
      .replace(/(?<=[a-z]{3})(?<!order|user)\d{1,2}\b/gi, ""),
  );
}

/** A citation is kept wherever it stands, even within a reason. */
export function checkIn(sentence: string): { text: string; cited: string } {
  const cited = [...sentence.matchAll(CITATION)].flatMap(
    ([, rules = ""]) => rules.match(new RegExp(`(?<=Rules? )${PARAGRAPH}`, "gi")) ?? [],
  );
  const claim = withoutLeadIn(withoutLeadIn(sentence).replace(CIRCUMSTANCE, "").replace(CITATION, " ").trim()).replace(
    REASON,
    "",
  );
  return { text: asStep(claim), cited: [...new Set(cited)].map((paragraph) => `Rule ${paragraph}`).join(" and ") };
}

export function withoutOpeningIf(sentence: string): string {
  const rest = withoutLeadIn(sentence);
  return /^if /i.test(rest) && looksLikeAction(rest) ? rest.slice("if ".length) : sentence;
}

/** What would have happened otherwise is no part of this scenario. */
export function isHypothetical(sentence: string): boolean {
  return /\b(if|unless|alternatively|would have|otherwise|instead that|under (?:the )?(?:current(?! and proposed)|existing))\b/i.test(
    withoutLeadIn(sentence),
  );
}

const OTHER_ACTIONS: readonly RegExp[] = [
  /^Order #?\w+ ?(:|is an? .*\b(buy|sell)\b)/i,
  /^(?!The (System|Exchange)).*\b(cancels|modifies|replaces) Order\b/,
  /^(the )?(\w+ ){0,3}(NBB?O|NBB|bid|offer|quot\w+) (is |has |then |subsequently )*(withdr|disappear|remov|mov|chang|updat|ris|fall|drop|improv|widen)/i,
  /^(all|each|both)( of)?( the)? orders? (are|is|arrive)\b(?!.*(Session|Regular Trading Hours))/i,
  /\bsame facts\b/i,
  /^[\w. ]{1,20}(second|minute)s? (later|pass|elaps)/i,
];

/** Whether it seems to enter an order, or to set or move the quote. If such a sentence is not read, what follows is unsound. */
export function looksLikeAction(sentence: string): boolean {
  const text = withoutLeadIn(sentence).replace(REASON, "");
  const entersOrder =
    /\b(buy|sell)\b/i.test(text) && /\d/.test(text) && /\b(enter|submit|send|sent|receive|arrive|place)/i.test(text);
  const setsQuote =
    /^(?:the )?(?:\w+ ){0,2}(NBB?O|NBB|PBBO|best bid|best offer)\b.*\d\.\d\d/i.test(text) ||
    /\d\.\d\d ?x ?\$?\d/.test(text);
  return OTHER_ACTIONS.some((pattern) => pattern.test(text)) || entersOrder || setsQuote;
}
