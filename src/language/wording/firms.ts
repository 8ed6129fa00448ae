// Who enters, modifies and cancels. The engine knows no firms, so their names are checked against the other steps.
import { InputError } from "../../support/input-error";
import type { Note } from "../statements";
import { confirming, repeating, type Scene } from "./wording";

const PARTY =
  "user|member|firm|trader|client|customer|participant|broker(?:-dealer)?|tester|desk|market maker|investor|algo";
export const FIRM = String.raw`(?:(?:the|an?|another|our) )?(?:(?:same|second|third|different|entering|submitting) )?(?:${PARTY})(?: ?\d+| [a-z]\b)?|we|I|someone`;

/** Stands for a firm that a step only says is not the last one. */
const UNNAMED = "another firm";

interface Firm {
  /** Such as "A" or "2". */
  readonly name?: string;
  readonly isSame: boolean;
  readonly isOther: boolean;
}

/** Each mention is of one firm, as in "the same firm (Firm A)". */
function readFirm(mentions: readonly string[]): Firm {
  const label = new RegExp(String.raw`(?:${PARTY})(?: ?(\d+)| ([a-z]))$`, "i");
  const names = new Set(mentions.flatMap((each) => label.exec(each)?.slice(1).find(Boolean)?.toUpperCase() ?? []));
  if (names.size > 1) throw new InputError(`it names two firms for one order: ${mentions.join(" and ")}`);
  const says = (pattern: RegExp): boolean => mentions.some((each) => pattern.test(each));
  return { name: [...names][0], isSame: says(/\bsame\b/i), isOther: says(/\b(another|different|second|third)\b/i) };
}

export function ownerOnEntry(id: string, mentions: readonly string[], { orders, owners }: Scene): Note[] {
  const { name, isSame, isOther } = readFirm(mentions);
  const lastId = [...orders.keys()].at(-1);
  const last = owners.get(lastId ?? "");
  const [words] = mentions;
  if ((isSame || isOther) && !lastId)
    throw new InputError(`no firm has entered an order yet, so this is not "${words}"`);
  if (name && last && (isSame ? name !== last && last !== UNNAMED : isOther && name === last))
    throw new InputError(
      `"${words}" is untrue: it was ${isSame ? "another" : "that"} firm that entered Order ${lastId}`,
    );
  const firm = name ?? (isSame ? last : isOther ? UNNAMED : undefined);
  return firm ? [{ kind: "owner", id, firm }] : [];
}

/** Only the firm that entered an order can cancel or modify it. */
export function confirmingOwner(id: string, words: string | undefined, { orders, owners }: Scene): Note[] {
  if (words === undefined) return [];
  const { name, isSame, isOther } = readFirm([words]);
  const owner = owners.get(id);
  const refusal = new InputError(
    `no step says that ${words} entered Order ${id}, and only the firm that did can cancel or modify it. Name that firm, or write "the User"`,
  );
  if (isSame && owner !== owners.get([...orders.keys()].at(-1) ?? "")) throw refusal;
  if (!name) {
    if (isOther && (owner !== UNNAMED || /another|different/i.test(words))) throw refusal;
    return repeating(words);
  }
  // In the filings, User 2 is the one who enters Order 2.
  const isKnown = [...owners.values()].includes(name) || (name !== id && orders.has(name) && !owners.has(name));
  if (owner === name || (!isKnown && (owner ?? UNNAMED) === UNNAMED)) return [{ kind: "owner", id, firm: name }];
  throw refusal;
}

/** "User 2's order" is read as Order 2, which is right unless the steps gave that User another. */
export function confirmingUser(id: string, { owners }: Scene): Note[] {
  const isTheirs = owners.has(id) ? owners.get(id) === id : ![...owners.values()].includes(id);
  return confirming(id, isTheirs, `Order ${id} is not User ${id}'s. Name the order that is meant, as in "Order 1"`);
}
