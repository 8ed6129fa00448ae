// The price timeline. Both axes are evenly spaced, so that a millisecond or half a tick is as visible as an hour.
import type { JSX } from "preact";
import { renderToStaticMarkup } from "preact-render-to-string";
import type { Exchange } from "../../judging/evidence";
import type { Rulebook } from "../../rulebooks/rulebook";
import { groupBy } from "../../support/groups";
import { formatTime } from "../../protocol/time";
import { exchangesOf, type ScenarioResult } from "../../suite/model";
import { rulebookById } from "../../rulebooks";
import { momentsIn, momentsOf, type Moment, type Span } from "./moments";
import { plotOf, type Mark, type Plot, type Series } from "./plot";

export const TIMELINE_STYLE = `
.tl{font:11px system-ui,sans-serif;background:#fff}
.tl text{fill:#1c2430}.tl .end{text-anchor:end}.tl .soft{fill:#525d6b}.tl .bold{font-weight:600}
.tl path{fill:none;stroke-width:2}.tl .grid{stroke:#e6e9ee;stroke-width:1}.tl .away{stroke:#b9c0ca;stroke-width:7}
.tl .line{stroke:currentColor}.tl .shown{stroke:currentColor;stroke-dasharray:4 3}.tl .solid{fill:currentColor}
.tl .session{stroke:#525d6b;stroke-width:1;stroke-dasharray:2 3}.tl .window{fill:#fff1c2}
.tl .chosen{fill:#0a5fb4;fill-opacity:.08;stroke:#0a5fb4}.tl .prices rect{fill:#fff}
.tl .c0{color:#0a5fb4}.tl .c1{color:#b34700}.tl .c2{color:#067a58}.tl .c3{color:#93399a}.tl .c4{color:#6b5b00}`;

const MAX_MOMENTS = 40;
const COLOURS = 5;
const LEFT = 62;
/** The prices stop short of the first column, whose marks reach a little to its left. */
export const AXIS_WIDTH = LEFT - 7;
const TOP = 36;
const COLUMN = 184;
const LINE = 12;
const LABEL_LENGTH = 32;

/** Where each column and price lies. A price's row is as tall as its deepest stack of labels. */
class Grid {
  readonly rows = new Map<string, number>();
  readonly width: number;
  readonly bottom: number;

  constructor(plot: Plot, stacks: readonly Mark[][], columns: number) {
    const lines = [...plot.orders.values()].flatMap(({ ranked, displayed }) => [...ranked, ...displayed]);
    const prices = new Set(
      [...plot.bid, ...plot.offer, ...lines, ...plot.marks.map((mark) => mark.price)].flatMap((price) => price ?? []),
    );
    let y = TOP;
    for (const price of [...prices].sort((one, other) => Number(other) - Number(one))) {
      const depth = Math.max(0, ...stacks.filter(([mark]) => mark?.price === price).map(heightOf));
      this.rows.set(price, (y += 24 + depth));
    }
    this.bottom = y + 18;
    this.width = Math.max(this.x(columns), 640);
  }

  x(column: number): number {
    return LEFT + column * COLUMN;
  }

  y(price: string): number {
    return this.rows.get(price) ?? 0;
  }

  steps(series: Series, shift: number = 0): string {
    return series
      .map((price, column) =>
        price === null ? "" : `${series[column - 1] ? "V" : `M${this.x(column)} `}${this.y(price) + shift}h${COLUMN}`,
      )
      .join("");
  }
}

interface TimelineProps {
  readonly scenario: ScenarioResult;
  readonly styled?: boolean;
  /** The index of a step to mark. */
  readonly step?: number;
}

export function Timeline({ scenario, styled, step }: TimelineProps): JSX.Element | null {
  if (!scenario.rulebook) return null;
  const rulebook = rulebookById(scenario.rulebook);
  const sentBefore = (end: number): number => exchangesOf({ steps: scenario.steps.slice(0, end) }).length;
  const chosen = step === undefined ? undefined : { from: sentBefore(step), to: sentBefore(step + 1) };
  return (
    <Chart exchanges={exchangesOf(scenario)} rulebook={rulebook} name={scenario.name} styled={styled} chosen={chosen} />
  );
}

interface ChartProps {
  readonly exchanges: readonly Exchange[];
  readonly rulebook: Rulebook;
  readonly name: string;
  readonly styled?: boolean;
  /** The exchanges to mark. */
  readonly chosen?: Span;
}

export function Chart({ exchanges, rulebook, name, styled, chosen }: ChartProps): JSX.Element | null {
  const all = momentsOf(exchanges, rulebook);
  const moments = all.slice(0, MAX_MOMENTS);
  if (moments.length === 0) return null;
  const plot = plotOf(moments, rulebook);
  const stacks = [...groupBy(plot.marks, ({ column, price }) => `${column} ${price}`).values()];
  const grid = new Grid(plot, stacks, moments.length);
  const ids = [...plot.orders.keys()];
  const colour = (id: string): string => `c${Math.max(0, ids.indexOf(id)) % COLOURS}`;
  // Orders at one price are drawn a little apart.
  const shift = (id: string): number => (Math.max(0, ids.indexOf(id)) % COLOURS) * 3;
  const height = grid.bottom + 62;

  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      class="tl"
      role="img"
      width={grid.width}
      height={height}
      viewBox={`0 0 ${grid.width} ${height}`}
    >
      <title>Price timeline: {name}</title>
      {styled && <style>{TIMELINE_STYLE}</style>}
      {plot.windows.map(({ from, to }) => (
        <>
          <rect
            class="window"
            x={grid.x(from)}
            y={TOP - 14}
            width={(to - from) * COLUMN}
            height={grid.bottom - TOP + 14}
          />
          <text x={grid.x(from) + 4} y={TOP - 2}>
            One-second window
          </text>
        </>
      ))}
      {chosen && <Chosen grid={grid} columns={momentsIn(all, exchanges, chosen)} />}
      <Axes grid={grid} moments={moments} />
      <Away grid={grid} series={plot.offer} name="Away offer" />
      <Away grid={grid} series={plot.bid} name="Away bid" />
      {[...plot.orders].map(([id, { ranked, displayed }]) => (
        <g class={colour(id)}>
          <path class="line" d={grid.steps(ranked, shift(id))} />
          <path class="shown" d={grid.steps(displayed, shift(id) + 3)} />
        </g>
      ))}
      {stacks.flatMap((stack) =>
        stack.map((mark, index) => (
          <Labelled
            mark={mark}
            x={grid.x(mark.column)}
            y={grid.y(mark.price)}
            lift={heightOf(stack.slice(index))}
            shift={shift(mark.order)}
            colour={colour(mark.order)}
          />
        )),
      )}
      <text class="soft" x={LEFT} y={height - 8}>
        Solid: ranked price. Dashed: displayed price. ◆ trade, ✕ order ends. Not to scale.
        {all.length > moments.length && ` Only the first ${moments.length} of ${all.length} moments are drawn.`}
      </text>
      <Prices grid={grid} height={height} />
    </svg>
  );
}

function Chosen({ grid, columns: { from, to } }: { grid: Grid; columns: Span }): JSX.Element | null {
  const count = Math.min(to, MAX_MOMENTS) - from;
  if (count <= 0) return null;
  return <rect class="chosen" x={grid.x(from) - 6} y={1} width={count * COLUMN} height={grid.bottom + 33} rx={4} />;
}

/** Drawn last and on white, so that a page can hold them still while the rest scrolls beneath. */
function Prices({ grid, height }: { grid: Grid; height: number }): JSX.Element {
  return (
    <g class="prices">
      <rect width={AXIS_WIDTH} height={height} />
      {[...grid.rows].map(([price, y]) => (
        <text class="end" x={LEFT - 9} y={y + 4}>
          ${price}
        </text>
      ))}
    </g>
  );
}

function Axes({ grid, moments }: { grid: Grid; moments: readonly Moment[] }): JSX.Element {
  return (
    <>
      <path class="grid" d={[...grid.rows.values()].map((y) => `M${LEFT} ${y}H${grid.x(moments.length)}`).join("")} />
      {moments.map(({ time, caption, session }, column) => (
        <g transform={`translate(${grid.x(column)})`}>
          {session && <path class="session" d={`M0 4V${grid.bottom}`} />}
          {session && (
            <text class="bold" x={4} y={14}>
              {session}
            </text>
          )}
          <text y={grid.bottom + 14}>{shortened(caption || "Time passes")}</text>
          <text class="soft" y={grid.bottom + 28}>
            {formatTime(time)}
          </text>
        </g>
      ))}
    </>
  );
}

function Away({ grid, series, name }: { grid: Grid; series: Series; name: string }): JSX.Element | null {
  const first = series.findIndex((price) => price !== null);
  if (first < 0) return null;
  return (
    <>
      <path class="away" d={grid.steps(series)} />
      <text class="soft" x={grid.x(first) + (name === "Away bid" ? 4 : 70)} y={grid.y(series[first]!) - 7}>
        {name}
      </text>
    </>
  );
}

interface LabelledProps {
  readonly mark: Mark;
  readonly x: number;
  readonly y: number;
  readonly lift: number;
  readonly shift: number;
  readonly colour: string;
}

const SHAPES: Readonly<Record<Mark["shape"], string>> = {
  rests: "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  trades: "m0-6 6 6-6 6-6-6z",
  ends: "m-5-5 10 10m0-10-10 10",
};

function Labelled({ mark, x, y, lift, shift, colour }: LabelledProps): JSX.Element {
  return (
    <g class={colour} transform={`translate(${x} ${y})`}>
      <title>{mark.detail}</title>
      <path class="line solid" d={`M0 ${shift}${SHAPES[mark.shape]}`} />
      <text class="bold solid" x={8} y={5 - lift}>
        {shortened(mark.text)}
      </text>
      {mark.rules.map((rule, index) => (
        <text x={8} y={5 + (index + 1) * LINE - lift}>
          {shortened(rule)}
        </text>
      ))}
    </g>
  );
}

/** A label is one line, and one more for each rule. */
function heightOf(marks: readonly Mark[]): number {
  return marks.reduce((height, mark) => height + (1 + mark.rules.length) * LINE + 2, 0);
}

function shortened(text: string): string {
  return text.length > LABEL_LENGTH ? `${text.slice(0, LABEL_LENGTH - 1)}…` : text;
}

/** The same chart as a file of its own; empty if the scenario never reached the engine. */
export function standaloneTimeline(scenario: ScenarioResult): string {
  return renderToStaticMarkup(<Timeline scenario={scenario} styled />);
}
