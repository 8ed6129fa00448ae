import { InvalidArgumentError } from "commander";
import type { EngineSettings } from "../adapters/other-engine";

export interface EngineFlags {
  readonly engine?: string;
  /** In seconds. */
  readonly timeout: number;
}

export interface RulebookFlags {
  readonly rulebookFile?: readonly string[];
}

export function engineSettings(command: string, { timeout }: EngineFlags): EngineSettings {
  return { command, cwd: process.cwd(), timeoutMs: timeout * 1000 };
}

/** An unset shell variable must not quietly select the reference engine, or skip the gate. */
export function notBlank(text: string): string {
  if (text.trim() === "") throw new InvalidArgumentError("It is empty.");
  return text;
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, notBlank(value)];
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function wholeNumbers(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, wholeNumber(1, 1e6)(text)];
}

export function milliseconds(text: string): number {
  const amount = /^(\d+\.?\d*|\.\d+)( ?ms)?$/.exec(text)?.[1];
  if (amount !== undefined && Number(amount) <= 60_000) return Number(amount);
  throw new InvalidArgumentError("It must be a number of milliseconds from 0 to 60000.");
}

export function shard(text: string): string {
  const [index = 0, total = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return `${index}/${total}`;
  throw new InvalidArgumentError("Write it like 1/4, counting from 1.");
}
