import { Hours } from "../../../protocol/hours";
import { rulebookById, setSuppliedRulebooks, suppliedRulebooks } from "../../../rulebooks";
import { supplyRulebook } from "../../../rulebooks/supplied";
import type { UsersRulebook } from "../data";

export function useRulebooks(rulebooks: readonly UsersRulebook[]): void {
  for (const { amends, like, citations, numbers, statements, hours, ...rest } of rulebooks) {
    const rulebook = supplyRulebook({
      ...rest,
      amends: rulebookById(amends),
      like: like ? rulebookById(like) : undefined,
      citations: new Map(citations),
      numbers: new Map(numbers),
      statements: new Map(statements),
      hours: hours && new Hours(hours.starts, hours.close),
    });
    setSuppliedRulebooks([...suppliedRulebooks(), rulebook]);
  }
}
