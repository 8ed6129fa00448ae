// What the summary and the audit's page have in common.
import { createHash } from "node:crypto";
import type { ComponentChildren, JSX } from "preact";
import { packagedText } from "../../support/package-info";
import { TIMELINE_STYLE } from "../timeline/chart";

interface FrameProps {
  readonly title: string;
  readonly links: ComponentChildren;
  readonly script?: string;
  readonly children: ComponentChildren;
}

export function Frame({ title, links, script, children }: FrameProps): JSX.Element {
  const allowed = script ? `; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'` : "";
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="generator" content="bookcheck" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content={`default-src 'none'; style-src 'unsafe-inline'${allowed}`}
        />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: packagedText("assets/summary.css") + TIMELINE_STYLE }} />
      </head>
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
