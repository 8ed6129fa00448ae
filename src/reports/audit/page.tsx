// An audit as one page, with nothing to fetch and no script. JSX escapes every text that comes from a log.
import type { JSX } from "preact";
import { renderToStaticMarkup } from "preact-render-to-string";
import { outcomeOfExit, OUTCOMES } from "../../judging/outcomes";
import { plural, withCommas } from "../../language/text";
import type { Audit, Finding } from "../../records/audit/result";
import { Answer, Frame } from "../summary/frame";
import { toneOf } from "../summary/parts";
import { ByRule } from "./by-rule";
import { findingAnchor, FindingView } from "./finding";
import {
  caveatsOf,
  countOf,
  describeScope,
  describeStatuses,
  headline,
  notJudgedCount,
  ruleOf,
  spellOrder,
  times,
} from "./wording";

export function renderAuditPage(result: Audit): string {
  const { violations, unexplained, notJudged } = result;
  const sections = {
    verdict: "Summary",
    violations: violations.length > 0 && "Violations",
    unexplained: unexplained.length > 0 && "Unexplained",
    rules: "By rule",
    "not-judged": notJudged.length > 0 && "Not judged",
    input: "Input",
  };
  const links = Object.entries(sections).flatMap(([id, title]) => (title ? <a href={`#${id}`}>{title}</a> : []));
  return `<!doctype html>${renderToStaticMarkup(
    <Frame title="bookcheck audit" links={links}>
      <Verdict result={result} />
      <Findings result={result} id="violations" findings={violations}>
        No unseen order, and no quote within the tolerance, could account for these.
      </Findings>
      <Findings result={result} id="unexplained" findings={unexplained}>
        These are not accusations. Each would be a breach unless something that the log does not show accounts for it.
      </Findings>
      <ByRule result={result} />
      <NotJudged result={result} />
      <Input result={result} />
    </Frame>,
  )}`;
}

function Verdict({ result }: { result: Audit }): JSX.Element {
  const { exitStatus, violations, unexplained, counts, obligations, warnings } = result;
  const isClear = exitStatus === 0 && unexplained.length === 0 && counts.orders > 0;
  // An audit speaks only for what the log shows, so it is never green.
  const outcome = exitStatus > 0 || isClear ? outcomeOfExit(exitStatus) : counts.orders > 0 ? "unexplained" : "not-run";
  const [tone, sign] = [toneOf(outcome, "described"), OUTCOMES[outcome].sign];
  const judged = obligations.filter(({ exercised }) => exercised > 0).length;
  const testable = obligations.length - countOf(result, "untestable");
  const left = notJudgedCount(result);
  return (
    <section id="verdict">
      <div class={`verdict ${tone}`}>
        <h1>
          {sign} {headline(result)}
        </h1>
        <p>{describeScope(result)}</p>
        {violations.map((finding) => (
          <p>
            <a href={`#${findingAnchor(finding)}`}>{ruleOf(result, finding.obligation)}</a>, {times([finding])}:{" "}
            {obligations.find(({ id }) => id === finding.obligation)!.says}
          </p>
        ))}
      </div>
      <div class="answers">
        <Answer
          question="How many obligations could be judged?"
          answer={`${judged} of ${testable}`}
          tone={judged === testable ? "holds" : "absent"}
        >
          <a href="#rules">{describeStatuses(result)}</a>
        </Answer>
        <Answer
          question="How many orders were followed?"
          answer={`${withCommas(counts.orders - left)} of ${withCommas(counts.orders)}`}
          tone={left === 0 && counts.orders > 0 ? "holds" : "absent"}
        >
          {left > 0 ? (
            <a href="#not-judged">{plural(left, "order")} not judged, wholly or from some point on</a>
          ) : (
            "None was left out"
          )}
        </Answer>
      </div>
      <ul>
        {warnings.map((warning) => (
          <li>
            <b>Warning:</b> {warning}
          </li>
        ))}
        {caveatsOf(result).map((caveat) => (
          <li>{caveat}</li>
        ))}
      </ul>
    </section>
  );
}

function Findings(props: {
  result: Audit;
  id: string;
  findings: readonly Finding[];
  children: string;
}): JSX.Element | null {
  if (props.findings.length === 0) return null;
  return (
    <section id={props.id}>
      <h2>{props.id === "violations" ? "Violations" : "Unexplained"}</h2>
      <p>{props.children}</p>
      {props.findings.map((finding) => (
        <FindingView result={props.result} finding={finding} />
      ))}
    </section>
  );
}

function NotJudged({ result: { notJudged } }: { result: Audit }): JSX.Element | null {
  if (notJudged.length === 0) return null;
  return (
    <section id="not-judged">
      <h2>Orders not judged</h2>
      <p>What these may have done to other orders is not held against the venue.</p>
      {notJudged.map(({ why, count, orders }) => (
        <details>
          <summary>
            {plural(count, "order")}, {count > 1 && "each "}because {why}
          </summary>
          <p>
            {orders.map(spellOrder).join(", ")}
            {count > orders.length && `, and ${withCommas(count - orders.length)} more`}
          </p>
        </details>
      ))}
    </section>
  );
}

function Input({ result: { notices, counts, audit } }: { result: Audit }): JSX.Element {
  return (
    <section id="input">
      <h2>Input</h2>
      <ul>
        {notices.map((notice) => (
          <li>{notice}</li>
        ))}
      </ul>
      <p>
        {plural(counts.rows, "row")}, read by bookcheck {audit.version}. Times are Eastern.
      </p>
    </section>
  );
}
