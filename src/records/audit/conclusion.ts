// From what the books found, with every doubt now settled, to the result.
import type { Records } from "..";
import { plural } from "../../language/text";
import type { Evidence } from "../../obligations/evidence";
import { obligationsOf, placeOf } from "../../obligations/places";
import { formatTime } from "../../protocol/time";
import type { Rulebook } from "../../rulebooks/rulebook";
import type { Findings, Recurring } from "./findings";
import type { Weight } from "./judging/doubt";
import {
  exitStatusOf,
  joinFindings,
  statusOf,
  type Audit,
  type AuditedObligation,
  type AuditInfo,
  type Finding,
} from "./result";
import type { Setting } from "./setting";
import { tell } from "./telling/finding";

const MANY_KINDS = 5;
const MANY_ORDERS = 0.02;

export function conclude(
  audit: AuditInfo,
  findings: Findings,
  setting: Setting,
  records: Records,
  symbols: number,
): Audit {
  const { rulebook } = setting.stated;
  const { orders, ordersWithoutQuote } = findings;
  const weighing = (weight: Weight): Finding[] =>
    joinFindings(findings.all.filter(({ doubt }) => doubt.weight === weight)).map((each) => tell(each, rulebook));
  const violations = weighing("violation");
  const obligations = obligationsIn(findings, setting);
  // Whether anything was judged is for the merge to say.
  const isIdleShard =
    audit.shard !== null && orders === 0 && [...records.facts.values()].some((each) => each.isFix || each.hasAnswers);
  return {
    formatVersion: 1,
    tool: "bookcheck audit",
    audit,
    exitStatus: isIdleShard ? 0 : exitStatusOf({ violations, obligations }),
    counts: { rows: records.count, symbols, orders, ordersWithoutQuote },
    violations,
    unexplained: weighing("unexplained"),
    obligations,
    notJudged: [...findings.notJudged.values()],
    assumptions: [...findings.assumed].sort(),
    notices: records.notices,
    warnings: [...records.warnings, ...warningsOf(findings, setting, audit), ...clockWarning(findings, rulebook)],
  };
}

function obligationsIn({ counts, ordersWithoutQuote, hasUnpriced }: Findings, setting: Setting): AuditedObligation[] {
  const { rulebook, isWholeBook } = setting.stated;
  // Without these an obligation may not even be seen to arise.
  const missing: Partial<Record<Evidence, boolean>> = {
    quotes: ordersWithoutQuote > 0,
    prices: hasUnpriced,
    restatements: setting.lacksRestatements,
    liquidity: !isWholeBook,
  };
  return obligationsOf(rulebook).map(({ obligation, citation, basis }) => {
    const { id, says } = obligation;
    const totals = counts.totalsOf(id);
    const lacked =
      obligation.on === "nothing" ? [] : obligation.needs.filter((need) => missing[need] || counts.lacked(id, need));
    const status = obligation.on === "nothing" ? "untestable" : statusOf(totals, lacked);
    return { rulebook: rulebook.id, id, citation, basis, says, status, ...totals, lacked };
  });
}

function warningsOf(findings: Findings, setting: Setting, { shard, symbol }: AuditInfo): string[] {
  const { loneFills, sessions, lapsedQuotes } = findings;
  const isNamed = (name: string): boolean =>
    [...sessions].some((session) => session === name || session.startsWith(`${name}/`));
  const unknown =
    shard === null && symbol === null ? setting.stated.ports.sessionsNamed.filter((name) => !isNamed(name)) : [];
  return [
    ...(loneFills
      ? [
          `the log lacks the other side of ${plural(loneFills.count, "fill")}, the first at ${loneFills.first.file}:${loneFills.first.line}. If it is not the whole book, leave out --whole-book.`,
        ]
      : []),
    ...[...lapsedQuotes].map(
      (file) =>
        `the log goes on after the quotes in ${file} have ended. From ${formatTime(setting.lapseOf(file))}, nothing that rests on them was checked. If a file's times are not Eastern, give --timezone.`,
    ),
    ...unknown.map(
      (name) =>
        `--port names the session ${name}, which entered no order. The sessions are: ${[...sessions].join(", ")}.`,
    ),
  ];
}

/** Quotes from another day or another zone make a correct venue look wrong all day long. */
function clockWarning({ all, orders }: Findings, rulebook: Rulebook): string[] {
  const restsOnQuotes = ({ obligation: id }: Recurring): boolean => {
    const { obligation } = placeOf(rulebook, id)!;
    return obligation.on !== "nothing" && obligation.needs.includes("quotes");
  };
  const kinds = all.filter(restsOnQuotes);
  const count = kinds.reduce((sum, each) => sum + each.count, 0);
  if (new Set(kinds.map(({ obligation }) => obligation)).size < MANY_KINDS || count < orders * MANY_ORDERS) return [];
  return [
    "findings of many kinds rest on the quotes, as they would if the quotes did not belong with the log. Check the day, the symbol, --timezone and --tolerance first.",
  ];
}
