import { createHash } from "node:crypto";
import type { JSX } from "preact";

interface HeadProps {
  readonly generator: string;
  /** The directives of its Content Security Policy. */
  readonly policy: readonly string[];
  readonly title: string;
  readonly style: string;
}

/** For a page that has nothing to fetch. */
export function Head({ generator, policy, title, style }: HeadProps): JSX.Element {
  return (
    <head>
      <meta charset="utf-8" />
      <meta name="generator" content={generator} />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <meta http-equiv="Content-Security-Policy" content={policy.join("; ")} />
      <title>{title}</title>
      <style dangerouslySetInnerHTML={{ __html: style }} />
    </head>
  );
}

export const STYLES_ONLY: readonly string[] = ["default-src 'none'", "style-src 'unsafe-inline'"];

/** The directive that lets this script run, and no other. */
export function allowing(script: string): string {
  return `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`;
}
