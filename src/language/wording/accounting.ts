// No word is read and then ignored: a clause is read again without each of its parts, and has to come out differently.
import { InputError } from "../../support/input-error";
import { wordsThatMatter } from "../grammar/empty-words";
import type { Parts } from "../grammar/phrase";
import { spellStandard } from "../standard";
import { isCheck, type Statement } from "../statements";

export function readAccountingFor(parts: Parts, read: (parts: Parts) => Statement[]): Statement[] {
  const statements = read(parts);
  const whole = fingerprintOf(statements);
  const isIgnored = (name: string): boolean => {
    try {
      return fingerprintOf(read({ ...parts, [name]: undefined })) === whole;
    } catch {
      // A reader may fail in any way for want of a part that the grammar always gives it.
      return false;
    }
  };
  const ignored = Object.entries(parts).find(([name, words = ""]) => wordsThatMatter(words)[0] && isIgnored(name));
  if (!ignored) return statements;
  const rest = statements.filter(isCheck).map((check) => `"${spellStandard(check)}"`);
  const offer = rest.length > 0 ? ` Without it, this would be read as ${rest.join(" and ")}.` : "";
  throw new InputError(
    `"${ignored[1]!.trim()}" cannot be checked here.${offer} Say it in standard sentences, or in a comment`,
  );
}

function fingerprintOf(statements: readonly Statement[]): string {
  return JSON.stringify(statements.map((each) => (each.kind === "rules" ? each.rulebook.id : each)));
}
