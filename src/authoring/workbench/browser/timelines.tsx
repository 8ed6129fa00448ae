// The timeline under each rulebook, with the chosen step marked and in view.
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { AXIS_WIDTH, Timeline } from "../../../reports/timeline/chart";
import { reveal } from "./reveal";
import type { Walk } from "./walk";

export function Timelines({ walks, chosen }: { walks: readonly Walk[]; chosen: number }): JSX.Element {
  const box = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const mark = box.current!.querySelector(".chosen");
    if (mark) reveal(box.current!, mark, "across", AXIS_WIDTH);
  }, [walks, chosen]);
  return (
    <section
      ref={box}
      class="timelines"
      aria-label="Timeline"
      tabIndex={0}
      // The style sheet moves the prices by as much, so that they stay in view.
      onScroll={({ currentTarget: { style, scrollLeft } }) => style.setProperty("--scrolled", `${scrollLeft}px`)}
    >
      {walks.map(({ rulebook, result }) => (
        <>
          <h2>
            Timeline <small>{rulebook}</small>
          </h2>
          <Timeline scenario={result} step={chosen < 0 ? undefined : chosen} />
        </>
      ))}
    </section>
  );
}
