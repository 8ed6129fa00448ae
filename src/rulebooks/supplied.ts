// A rulebook that a user supplies: an earlier one, with another filing's change, its own choices and its own numbers.
import { spellBoundary, type Hours } from "../protocol/hours";
import { isChoiceName, type Choices } from "./choices";
import { fallsUnder } from "./citations";
import { defineRulebook } from "./define";
import type { Filing, FilingId } from "./filings";
import type { Provision, Provisions, Rulebook, Subject } from "./rulebook";

export interface Supply {
  /** The user's file. */
  readonly uri: string;
  readonly text: string;
  readonly exchange: string;
  readonly filing: FilingId;
  readonly dated: string;
  readonly amends: Rulebook;
  readonly like: Rulebook | undefined;
  /** From the paragraph numbers of `like`, or else of `amends`, to this filing's. */
  readonly citations: ReadonlyMap<string, string>;
  /** New numbers for clauses that the file calls by name. */
  readonly numbers: ReadonlyMap<Subject, string>;
  readonly choices: Partial<Choices>;
  /** Each choice that it states and each assumed reading that it confirms, with its rule if it gives one. */
  readonly statements: ReadonlyMap<Subject, string | null>;
  /** Unset if they are those of `amends`. */
  readonly hours: Hours | undefined;
}

export function supplyRulebook(supply: Supply): Rulebook {
  const { exchange, filing, amends, like } = supply;
  const borrowed = like?.change?.choices ?? {};
  const carriedOver = mapProvisions(amends.provisions, (provision, id) =>
    id in borrowed
      ? null
      : { ...asSupplied(provision, supply, `as carried over from ${amends.id}`), citation: citationOf(id, supply) },
  );
  const ofLike = mapProvisions(like?.change?.provisions ?? {}, (provision, id) => ({
    ...asSupplied(provision, supply, `as making the same change as ${like?.filing}`),
    citation: supply.numbers.get(id) ?? renumbered(provision.citation, supply) ?? provision.citation,
  }));
  const changes = { ...ofLike, ...statedIn(supply, { ...carriedOver, ...ofLike }) };
  // What another user's filing stated is still stated here, and not inherited.
  const inherited = Object.entries(borrowed).filter(([name]) => !(name in ofLike));
  return defineRulebook({
    exchange,
    filing,
    previous: amends,
    change: { filing, choices: { ...borrowed, ...supply.choices }, provisions: changes },
    supply,
    hours: supply.hours ?? amends.hours,
    lastSessionName: amends.lastSessionName,
    choices: { ...amends.choices, ...borrowed, ...supply.choices },
    inherited: { ...amends.inherited, ...Object.fromEntries(inherited) },
    provisions: { ...carriedOver, ...changes },
  });
}

function mapProvisions(
  provisions: Provisions,
  convert: (provision: Provision, id: Subject) => Provision | null,
): Provisions {
  return Object.fromEntries(Object.entries(provisions).map(([id, each]) => [id, each && convert(each, id as Subject)]));
}

/** A confirmed reading keeps any number that it had. */
function statedIn({ uri, filing, statements }: Supply, before: Provisions): Provisions {
  const provisions = [...statements].map(([id, rule]): [Subject, Provision] => {
    const earlier = isChoiceName(id) ? undefined : before[id];
    const source = `${isChoiceName(id) ? "Stated" : "Confirmed"} by the user in ${uri}`;
    return [id, { ...earlier, basis: "user-supplied", citation: rule ?? earlier?.citation ?? null, filing, source }];
  });
  return Object.fromEntries(provisions);
}

/** This project has not seen the filing, so it vouches for none of it. What was assumed still obliges no engine. */
function asSupplied(provision: Provision, { uri, filing }: Supply, how: string): Provision {
  if (provision.basis === "assumed") return provision;
  return {
    ...provision,
    basis: "user-supplied",
    filing,
    source: `Supplied by the user in ${uri}, ${how}`,
    original: provision.original ?? provision,
  };
}

/** The most specific renumbering wins, and carries the sub-paragraphs with it. */
export function renumbered(citation: string | null, { citations }: Pick<Supply, "citations">): string | undefined {
  const [from] = [...citations.keys()]
    .filter((paragraph) => fallsUnder(citation ?? "", paragraph))
    .sort((one, other) => other.length - one.length);
  return from && `${citations.get(from)}${citation?.slice(from.length)}`;
}

/** A clause outside the change keeps a number of its exchange's own, unless the user renumbers that very clause. */
function citationOf(id: Subject, supply: Supply): string | null {
  const citation = supply.amends.provisions[id]!.citation;
  const theirs = (supply.like ?? supply.amends).provisions[id]?.citation ?? null;
  const follows = citation === null || citation === theirs || supply.citations.has(theirs ?? "");
  return supply.numbers.get(id) ?? (follows ? renumbered(theirs, supply) : undefined) ?? citation;
}

/** The users' files that it takes to make this rulebook, each after any that it names. */
export function suppliesBehind({ supply }: Rulebook): Supply[] {
  if (!supply) return [];
  return [...new Set([...suppliesBehind(supply.amends), ...(supply.like ? suppliesBehind(supply.like) : []), supply])];
}

export function filingOfSupply(supply: Supply): Filing {
  const { uri, exchange, filing, dated, amends, like, statements, hours } = supply;
  const start = `It ${exchange === amends.exchange ? "amends" : "starts from"} ${amends.id}`;
  const own = statements.size > 0 || hours ? ", and states rules of its own" : like ? "" : ", and changes no behaviour";
  return {
    id: filing,
    exchange,
    status: "supplied by the user",
    dated,
    datedBy: `the date given in ${uri}. This project has not seen the filing`,
    subject: `${start}${like ? ` in the same way as ${like.filing}` : ""}${own}`,
    examples: Infinity,
    held: false,
    changes: [],
  };
}

/** All that the file says, whatever its layout and comments. */
export function describeSupply({
  dated,
  amends,
  like,
  citations,
  numbers,
  choices,
  statements,
  hours,
}: Supply): string {
  const said = [...statements].map(
    ([id, rule]) => `${isChoiceName(id) ? `${id} is ${choices[id]}` : `confirms ${id}`}${rule ? ` under ${rule}` : ""}`,
  );
  return [
    `dated ${dated}`,
    `amends ${amends.id}`,
    ...(like ? [`like ${like.filing}`] : []),
    ...[...citations, ...numbers].map(([from, to]) => `${from} as ${to}`).sort(),
    ...said.sort(),
    ...(hours ? [`hours ${hours.named.map(spellBoundary).join(" ")}`] : []),
  ].join(", ");
}
