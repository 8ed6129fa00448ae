// The command line. Each command's code is loaded only when it is chosen, which keeps start-up short.
import { Command, CommanderError, Option } from "commander";
import { COMPARED_FLOWS, DEFAULT_FLOWS, DEFAULT_SEED } from "../explore/defaults";
import { fileFault, InputError, messageOf } from "../support/input-error";
import { VERSION } from "../support/package-info";
import { exitOnSignals } from "../support/signals";
import type { AuditFlags } from "./audit.js";
import type { CompareFlags } from "./compare.js";
import type { ExplainFlags } from "./explain.js";
import type { FuzzFlags } from "./fuzz.js";
import { collect, milliseconds, notBlank, shard, wholeNumber, wholeNumbers, type RulebookFlags } from "./option-values";
import { AUDIT_FOLDER, withRecordOptions } from "./record-options";
import type { ReplayFlags } from "./replay.js";
import type { ReportFlags } from "./report.js";
import type { RunFlags } from "./run.js";
import type { WaiveFlags } from "./waive.js";

const program = new Command("bookcheck")
  .description("A conformance suite for how Cboe's US stock exchanges handle ISOs and non-displayed orders.")
  .version(VERSION)
  .addHelpText("after", "\nExit status: 0 all passed; 1 a failure or a difference; 2 something could not be judged.")
  .exitOverride();

const timeout = new Option("--timeout <seconds>", "how long the other engine may take over one command")
  .argParser(wholeNumber(1, 3600))
  .default(5);

const seed = new Option("--seed <n>", "the same seed generates the same flows")
  .argParser(wholeNumber(0, 2 ** 32))
  .default(DEFAULT_SEED);

const rulebookFile = new Option("--rulebook-file <file>", "a rulebook of your own, as YAML; may be repeated").argParser(
  collect,
);

const runId = new Option("--run-id <id>", "what every shard of this run has in common, such as the CI job's number")
  .env("BOOKCHECK_RUN_ID")
  .argParser(notBlank);

/** `--rules` is its earlier name. Either gives the flag `rules`. */
function takingRulebook(command: Command, description: string, isRequired: boolean = true): Command {
  const option = new Option("--rulebook <id>", description);
  return command
    .addOption(option)
    .addOption(new Option("--rules <id>").hideHelp().conflicts("rulebook"))
    .hook("preAction", (chosen) => {
      const { rulebook, rules = rulebook } = chosen.opts<{ rulebook?: string; rules?: string }>();
      if (rules === undefined && isRequired) chosen.error(`error: required option '${option.flags}' not specified`);
      chosen.setOptionValue("rules", rules);
    });
}

/** A command that reads no folder of scenarios, and so cannot start without the rulebook files that it is given. */
function underRulebooks(name: string): Command {
  return program
    .command(name)
    .addOption(rulebookFile)
    .hook("preAction", async (command) => {
      const paths = command.opts<RulebookFlags>().rulebookFile;
      if (paths) await (await import("../suite/rulebook-files.js")).requireRulebookFiles(paths);
    });
}

/** A command that ends in a verdict and reports. */
function reporting(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option("--out <dir>", "where to write", "reports")
    .option("--no-report", "skip the pages, leaving results.json, junit.xml and summary.md")
    .option("--baseline <file>", "exit 1 if anything that passed in this results.json no longer does", notBlank)
    .option("--waivers <file>", "report the failures that this file accepts as waived; may be repeated", collect)
    .addOption(runId);
}

reporting("run", "run scenarios and write the reports")
  .argument("[paths...]", "feature files, FILE:LINE or folders (default: the built-in suite)")
  .option("--exchange <name>", "only this exchange, such as BZX", collect)
  .option("--filing <number>", "only this filing's examples and rulebook, such as 2026-053", collect)
  .option("--rulebook <id>", "only this rulebook, such as BZX@2026-053", collect)
  .addOption(rulebookFile)
  .option("--clauses", "besides the paths, run the built-in clause scenarios under your rulebooks")
  .option("--rule <citation>", 'only scenarios that cite this rule or a part of it, such as "11.9(d)(3)"', collect)
  .option("--tags <expression>", 'only these tags, such as "not @assumed"', collect)
  .option("--engine <command>", "test this engine instead of the reference engine", notBlank)
  .option("--engine-name <name>", "what to call it, so that a baseline outlives a change of command", notBlank)
  .option("--engine-build <text>", "which build of it this is, for the reports", notBlank)
  .addOption(timeout)
  .option("--no-generated", "with --engine, run only the written scenarios")
  .addOption(seed)
  .option("--runs <n>", "how many flows to generate for each rulebook", wholeNumber(1, 1e9), DEFAULT_FLOWS)
  .option("--parallel <n>", "run in this many worker processes", wholeNumber(0, 64))
  .addOption(
    new Option("--shard <i/n>", "run one part of the selection; give any baseline to merge")
      .argParser(shard)
      .conflicts("baseline"),
  )
  .action(async (paths: string[], flags: RunFlags) => finish((await import("./run.js")).run(paths, flags)));

reporting("merge", "merge the shards of one run, or of one audit, into one report")
  .argument("<shards...>", "each shard's output folder, results.json or audit.json")
  .action(async (shards: string[], flags: ReportFlags) => finish((await import("./merge.js")).merge(shards, flags)));

program
  .command("waive")
  .description("record why a run's failures are accepted, by whom and until when")
  .argument("<results>", "a results.json, or its folder")
  .requiredOption("--reason <text>", "why they are accepted", notBlank)
  .requiredOption("--by <name>", "who accepts them", notBlank)
  .requiredOption("--until <date>", "the last day on which the waiver holds, such as 2027-03-31")
  .option("--cause <n>", "only the cause with this number; may be repeated", wholeNumbers)
  .requiredOption("--out <file>", "the file of waivers to add to", notBlank)
  .action(async (path: string, flags: WaiveFlags) => finish((await import("./waive.js")).waive(path, flags)));

takingRulebook(program.command("explain"), "tell it under this rulebook instead", false)
  .description("walk through a scenario, with the rule behind each decision")
  .argument("<file>", "a feature file, or FILE:LINE for one scenario")
  .addOption(rulebookFile)
  .action(async (path: string, flags: ExplainFlags) => finish((await import("./explain.js")).explain(path, flags)));

underRulebooks("draft")
  .description("turn a filing's examples into scenarios, from its own words")
  .argument("<filing>", "a Form 19b-4, as text or PDF")
  .option(
    "--out <file>",
    "write a new feature file, and for a new filing a rulebook beside it, instead of printing",
    notBlank,
  )
  .action(async (path: string, flags: { out?: string }) => finish((await import("./draft.js")).draft(path, flags.out)));

program
  .command("proofread")
  .description("check that scenarios transcribe a filing's examples, and write a page with the two side by side")
  .argument("<filing>", "a Form 19b-4, as text or PDF")
  .argument("[paths...]", "feature files or folders (default: the built-in suite)")
  .addOption(rulebookFile)
  .option("--out <dir>", "where to write", "reports/proofread")
  .action(async (filing: string, paths: string[], flags: RulebookFlags & { out: string }) =>
    finish((await import("./proofread.js")).proofread(filing, paths, flags)),
  );

program
  .command("init")
  .description("start a folder of your own scenarios; overwrites nothing")
  .argument("[dir]", "the folder", ".")
  .action(async (folder: string) => {
    const written = (await import("../authoring/init.js")).initFolder(folder);
    print(
      [...written, "", `Next: npx bookcheck run ${/^[\w./-]+$/.test(folder) ? folder : "<the folder>"}`].join("\n"),
    );
  });

underRulebooks("workbench")
  .description("write one HTML file in which to write and run scenarios, with no Node, server or network")
  .option("--out <file>", "where to write", notBlank, "workbench.html")
  .action(async (flags: { out: string }) => print((await import("./workbench.js")).workbench(flags.out)));

program
  .command("steps")
  .description("list the sentences that a scenario may use")
  .action(async () => print((await import("../authoring/listings/steps.js")).describeSteps()));

underRulebooks("rules")
  .description("list the rulebooks, choices and clauses or, for one rulebook, its own and what it changes")
  .argument("[rulebook]", "such as BZX@2026-053")
  .action(async (rulebook?: string) =>
    print((await import("../authoring/listings/catalogue.js")).describeRules(rulebook)),
  );

program
  .command("compare")
  .description("find the orders that two rulebooks treat differently, and write an example of each kind")
  .argument("<before>", "a rulebook, such as BZX@2026-029, or a *.rulebook.yaml file")
  .argument("<after>", "another")
  .addOption(rulebookFile)
  .addOption(seed)
  .option("--runs <n>", "how many flows to try", wholeNumber(2, 1e7), COMPARED_FLOWS)
  .option("--out <dir>", "where to write", notBlank, "reports/compare")
  .action(async (before: string, after: string, flags: CompareFlags) =>
    finish((await import("./compare.js")).compare([before, after], flags)),
  );

underRulebooks("engine")
  .description("serve the reference engine over the line protocol")
  .action(async () =>
    finish((await import("../adapters/serve.js")).serve(process.stdin, process.stdout).then(() => 0)),
  );

takingRulebook(underRulebooks("fuzz"), "such as BZX@2026-053")
  .description("search for a disagreement with another engine, and write it as a feature file")
  .requiredOption("--engine <command>", "the other engine", notBlank)
  .addOption(seed)
  .option("--runs <n>", "how many flows to try", wholeNumber(1, 1e9), 100_000)
  .option("--assumed", "also count disagreements on assumed readings")
  .option("--out <dir>", "where to write", "reports/fuzz")
  .addOption(timeout)
  .action(async (flags: FuzzFlags) => finish((await import("./fuzz.js")).fuzz(flags)));

withRecordOptions(takingRulebook(underRulebooks("replay"), "such as BZX@2026-029"))
  .description("run recorded quotes and orders, under one rulebook or two")
  .argument("<files...>", "quotes and orders, gzipped or not; - for standard input")
  .option("--against <rulebook>", "list the orders that this rulebook would treat differently")
  .option("--out <dir>", "where to write", "reports/replay")
  .action(async (paths: string[], flags: ReplayFlags) => finish((await import("./replay.js")).replay(paths, flags)));

withRecordOptions(takingRulebook(underRulebooks("audit"), "such as BZX@2026-029"))
  .description("check what a venue really did against the obligations")
  .argument("<files...>", "FIX logs or protocol lines, and quotes; gzipped or not; - for standard input")
  .option("--whole-book", "the log has every firm's orders")
  .option("--tolerance <ms>", "how far the log's clock may be from the quotes' (default: 2)", milliseconds)
  .option("--port <name=value>", "a port setting that no message shows, such as hidden-sliding=multiple", collect)
  .option("--national-best", "the quotes count this exchange's own, although their file does not show it")
  .addOption(runId)
  .option("--out <dir>", "where to write", AUDIT_FOLDER)
  .action(async (paths: string[], flags: AuditFlags) => finish((await import("./audit.js")).audit(paths, flags)));

function print(text: string): void {
  console.log(text);
  process.exitCode = 0;
}

async function finish(status: number | Promise<number>): Promise<void> {
  process.exitCode = await status;
}

function fail(error: unknown): never {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : 2);
  console.error(
    error instanceof InputError ? `bookcheck: ${error.message}` : `bookcheck: internal error: ${messageOf(error)}`,
  );
  if (messageOf(error).includes("*.rulebook.yaml")) console.error("Name such a file with --rulebook-file.");
  if (process.env.BOOKCHECK_DEBUG) console.error(error);
  process.exit(2);
}

// Until a command says otherwise, nothing has been judged.
process.exitCode = 2;
process.on("uncaughtException", fail);
exitOnSignals();
// A reader such as `head` may close the pipe early, which changes no verdict.
process.stdout.on(
  "error",
  (error: NodeJS.ErrnoException) =>
    error.code === "EPIPE" || fail(new InputError(`cannot write to standard output: ${fileFault(error)}`)),
);

async function main(): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    const [command = "", ...args] = process.argv.slice(2);
    const isMisread = error instanceof CommanderError && error.exitCode !== 0;
    if (isMisread && ["run", "merge"].includes(command)) (await import("./report.js")).withdrawReports(args);
    if (command === "audit" && (isMisread || error instanceof InputError))
      (await import("./audit.js")).withdrawAudit(args);
    throw error;
  }
}

main().catch(fail);
