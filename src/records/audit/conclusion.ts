// From what the books found, with every doubt now settled, to the result.
import type { Records } from "..";
import { plural } from "../../language/text";
import type { Evidence } from "../../obligations/evidence";
import { obligationsOf } from "../../obligations/places";
import type { Findings } from "./findings";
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
    warnings: [...records.warnings, ...warningsOf(findings, setting, audit)],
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

function warningsOf({ loneFills, sessions }: Findings, { stated }: Setting, { shard, symbol }: AuditInfo): string[] {
  const isNamed = (name: string): boolean =>
    [...sessions].some((session) => session === name || session.startsWith(`${name}/`));
  const unknown = shard === null && symbol === null ? stated.ports.sessionsNamed.filter((name) => !isNamed(name)) : [];
  return [
    ...(loneFills
      ? [
          `the log lacks the other side of ${plural(loneFills.count, "fill")}, the first at ${loneFills.first.file}:${loneFills.first.line}. If it is not the whole book, leave out --whole-book.`,
        ]
      : []),
    ...unknown.map(
      (name) =>
        `--port names the session ${name}, which entered no order. The sessions are: ${[...sessions].join(", ")}.`,
    ),
  ];
}
