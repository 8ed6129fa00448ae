import { spawnSync } from "node:child_process";

export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly target: string;
  readonly met: boolean;
}

/** Repeatable numbers in [0, 1), from a linear congruential generator. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function secondsFor(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** Runs the contenders in turn, round after round, so that a slow spell on the machine falls on all. Returns medians. */
export function sideBySide(rounds: number, contenders: readonly (() => number)[]): number[] {
  const samples = Array.from({ length: rounds }, () => contenders.map((measure) => measure()));
  return contenders.map((_, at) => samples.map((round) => round[at]!).sort((one, other) => one - other)[rounds >> 1]!);
}

export function timeNode(args: readonly string[], cwd: string): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`node ${args.join(" ")} exited with ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}

export function perSecond(rate: number): string {
  return `${(Math.round(rate / 1000) * 1000).toLocaleString("en-US")}/s`;
}
