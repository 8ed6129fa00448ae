// The verdict, the changes and the causes, short enough for a pull request.
import { spellRows } from "../judging/account";
import { isFailure } from "../judging/outcomes";
import { plural } from "../language/text";
import { adviceOn } from "../suite/advice";
import { changeLists } from "../suite/changes";
import { flowsIn } from "../suite/flow-counts";
import type { Cause, Results } from "../suite/model";
import { describeNotTested } from "../suite/not-tested";
import { describeFlows } from "../suite/pairs";
import { describeWaiverResult } from "../suite/waivers/apply";
import {
  describeEngine,
  describeSelection,
  describeSupplied,
  describeTally,
  describeWaiver,
  verdictOf,
} from "../suite/wording";
import { causeRows, describeReach, headingOf, obstaclesIn } from "./cause-words";

export const SUMMARY_MARK = "<!-- bookcheck summary -->";

const IN_FULL = 3;
const MOST_LISTED = 20;
const MOST_CHANGES = 5;
const LONGEST_LINE = 400;
const LONGEST_BLOCK = 40;

export function renderSummaryMarkdown(results: Results): string {
  const { run, scenarios, causes, waivers, changes } = results;
  const failing = causes.filter(({ waiver }) => !waiver);
  const obstacles = obstaclesIn(results);
  const lists = changeLists(results, MOST_CHANGES);
  const waivedFlows = flowsIn(scenarios.filter(({ waiver }) => waiver));
  const blocks = [
    `${SUMMARY_MARK}\n## bookcheck: ${text(verdictOf(results).headline)}`,
    list([
      `Engine: ${describeEngine(run)}`,
      `Selection: ${describeSelection(run)}`,
      ...describeSupplied(results).map((note) => `Rulebook: ${note}`),
      `Scenarios: ${describeTally(scenarios)}`,
      ...(run.engine ? [`Generated checks: ${describeFlows(results)}`] : []),
    ]),
    ...(changes && lists.length === 0 ? ["Nothing has changed since the baseline."] : []),
    ...lists.flatMap(({ heading, items }) => section(heading, items)),
    ...section("Filed rules breached", filedBreaches(results)),
    ...section("Not tested", describeNotTested(results)),
    ...failing
      .slice(0, IN_FULL)
      .flatMap((cause) => [`### ${text(headingOf(cause))}`, code(spellRows(causeRows(cause)))]),
    ...section("Other causes", failing.slice(IN_FULL).map(inOneLine)),
    ...obstacles
      .slice(0, IN_FULL)
      .flatMap(({ heading, message }) => [`### ${text(heading)}`, code(message.split("\n"))]),
    ...section(
      "Also not judged",
      obstacles.slice(IN_FULL).map(({ heading }) => heading),
    ),
    ...section("Waivers", [
      ...waivers.filter(({ status }) => status !== "applied").map(describeWaiverResult),
      ...causes.filter(({ waiver }) => waiver).map(inOneLine),
      ...(waivedFlows > 0
        ? [`${plural(waivedFlows, "generated flow")} could be judged only as far as a waived failure.`]
        : []),
    ]),
    ...section("Advice", adviceOn(results)),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function filedBreaches({ obligations }: Results): string[] {
  const breached = obligations.filter((each) => each.basis === "filed" && isFailure(each));
  const lines = breached.map(
    ({ citation, sentence, rulebook, waived }) =>
      `Rule ${citation}, sentence ${sentence}, of ${rulebook}${waived ? " (waived)" : ""}`,
  );
  return [...new Set(lines)];
}

function inOneLine(cause: Cause): string {
  const { conditions, rule, waiver } = cause;
  const heading = `${headingOf(cause)}${conditions.length > 0 ? `, if ${conditions.join(" and ")}` : ""}`;
  return [heading, waiver ? describeWaiver(waiver) : `Seen in ${describeReach(cause)}`, rule]
    .filter(Boolean)
    .join(" · ");
}

function section(heading: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`### ${heading}`, list(items)] : [];
}

function list(items: readonly string[]): string {
  const rest =
    items.length > MOST_LISTED ? [`And ${plural(items.length - MOST_LISTED, "other")}, in results.json`] : [];
  return [...items.slice(0, MOST_LISTED), ...rest].map((item) => `- ${text(item)}`).join("\n");
}

function oneLine(line: string): string {
  const plain = line.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  return plain.length > LONGEST_LINE ? `${plain.slice(0, LONGEST_LINE)}...` : plain;
}

/** A user's or an engine's words must not become markup, a link, a formula or a mention. */
function text(words: string): string {
  return oneLine(words)
    .replace(/[\\`*_[\]|~$#!]|^\s*[-+=]|(?<=^\s*\d+)[.)]|:(?=\/\/)|(?<=www)\./g, "\\$&")
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replace(/(?<!\w)@/g, "@&#8203;");
}

function code(lines: readonly string[]): string {
  const body = [...lines.slice(0, LONGEST_BLOCK), ...(lines.length > LONGEST_BLOCK ? ["..."] : [])]
    .map(oneLine)
    .join("\n");
  const fence = "`".repeat(Math.max(2, ...(body.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}text\n${body}\n${fence}`;
}
