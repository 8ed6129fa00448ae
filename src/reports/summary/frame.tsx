// What the summary and the audit's page have in common.
import type { ComponentChildren, JSX } from "preact";
import { packagedText } from "../../support/package-info";
import { allowing, Head, STYLES_ONLY } from "../../support/page-head";
import { TIMELINE_STYLE } from "../timeline/chart";

interface FrameProps {
  readonly title: string;
  readonly links: ComponentChildren;
  readonly script?: string;
  readonly children: ComponentChildren;
}

export function Frame({ title, links, script, children }: FrameProps): JSX.Element {
  const policy = script ? [...STYLES_ONLY, allowing(script)] : STYLES_ONLY;
  return (
    <html lang="en">
      <Head
        generator="bookcheck"
        policy={policy}
        title={title}
        style={packagedText("assets/summary.css") + TIMELINE_STYLE}
      />
      <body>
        <header>
          <b>{title}</b>
          <nav aria-label="Sections">{links}</nav>
        </header>
        <main>{children}</main>
        <footer>
          bookcheck is independent of Cboe. Rule summaries are in its own words; the filings are the authority.
        </footer>
        {script && <script dangerouslySetInnerHTML={{ __html: script }} />}
      </body>
    </html>
  );
}

export function Answer(props: {
  question: string;
  answer: string;
  tone: string;
  children: JSX.Element | string;
}): JSX.Element {
  return (
    <div class={`answer ${props.tone}`}>
      <h2>{props.question}</h2>
      <strong>{props.answer}</strong>
      <p>{props.children}</p>
    </div>
  );
}
