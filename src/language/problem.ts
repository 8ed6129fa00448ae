/** Something wrong with a file that a person wrote. */
export interface Problem {
  /** Zero if it concerns the whole file. */
  readonly line: number;
  readonly message: string;
}

export function describeProblems(uri: string, problems: readonly Problem[]): string {
  return problems.map(({ line, message }) => `${uri}${line > 0 ? `:${line}` : ""}: ${message}`).join("\n");
}
