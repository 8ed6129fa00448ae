// The workbench as one file with nothing to fetch.
import { renderToStaticMarkup } from "preact-render-to-string";
import { TIMELINE_STYLE } from "../../reports/timeline/chart";
import { suppliedRulebooks } from "../../rulebooks";
import { packagedText, VERSION } from "../../support/package-info";
import { allowing, Head } from "../../support/page-head";
import { BUNDLE, NOTICES, type UsersRulebook, type WorkbenchData } from "./data";
import { builtInExamples } from "./examples";

export function renderWorkbench(): string {
  const data: WorkbenchData = { version: VERSION, examples: builtInExamples(), rulebooks: usersRulebooks() };
  const script = packagedText(BUNDLE);
  const style = packagedText("assets/summary.css") + packagedText("assets/workbench.css") + TIMELINE_STYLE;
  const policy = [
    "default-src 'none'",
    allowing(script),
    "worker-src blob:",
    // The editor writes its own styles, and draws its underlines as small images.
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const page = (
    <html lang="en">
      <Head generator="bookcheck workbench" policy={policy} title="bookcheck workbench" style={style} />
      <body>
        <div id="app">
          <p>
            The workbench needs a recent browser that runs scripts. If this is a preview, save the file and open it.
          </p>
        </div>
        <footer>
          <details>
            <summary>
              bookcheck {VERSION} is independent of Cboe; the filings are the authority. Nothing leaves this computer.
              Licences
            </summary>
            <pre>{packagedText(NOTICES)}</pre>
          </details>
        </footer>
        <script
          id="data"
          type="application/json"
          dangerouslySetInnerHTML={{ __html: JSON.stringify(data).replaceAll("<", "\\u003c") }}
        />
        <script dangerouslySetInnerHTML={{ __html: script }} />
      </body>
    </html>
  );
  return `<!doctype html>${renderToStaticMarkup(page)}`;
}

function usersRulebooks(): UsersRulebook[] {
  return suppliedRulebooks()
    .flatMap(({ supply }) => supply ?? [])
    .map((supply) => ({
      ...supply,
      amends: supply.amends.id,
      like: supply.like?.id,
      citations: [...supply.citations],
      numbers: [...supply.numbers],
      statements: [...supply.statements],
    }));
}
