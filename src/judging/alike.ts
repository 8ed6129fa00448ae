import { withoutRemarks, type EngineEvent } from "../protocol/messages";
import type { Answers } from "./engine-under-test";

/** Whether the engine said just what the reference did, in which case there is nothing more to judge. */
export function areAlike(theirs: Answers, reference: Answers): boolean {
  return reference.every((events, index) => {
    const [ours, others] = [events, theirs[index]!].map(withoutRemarks);
    return ours!.length === others!.length && ours!.every((event, place) => saysTheSame(others![place]!, event));
  });
}

function saysTheSame(theirs: EngineEvent, ours: EngineEvent): boolean {
  if (theirs.type !== ours.type || theirs.id !== ours.id) return false;
  if ("quantity" in theirs && "quantity" in ours && theirs.quantity !== ours.quantity) return false;
  if (theirs.type === "traded" && ours.type === "traded")
    return theirs.with === ours.with && theirs.price === ours.price;
  if (!("ranked" in theirs && "ranked" in ours)) return true;
  return (
    theirs.ranked === ours.ranked && theirs.displayed === ours.displayed && (theirs.limit ?? ours.limit) === ours.limit
  );
}
