// Starting a shell command so that it can be ended, along with whatever it starts.
import { spawn, spawnSync, type ChildProcess, type ChildProcessWithoutNullStreams } from "node:child_process";
import { extname, join } from "node:path";

interface ProcessTrees {
  start(command: string, cwd: string): ChildProcessWithoutNullStreams;
  end(child: ChildProcess, pid: number): void;
}

/** The command gets a process group of its own, which outlasts the shell. */
const posix: ProcessTrees = {
  start: (command, cwd) => spawn(command, { cwd, shell: true, detached: true }),
  end(_child, pid) {
    try {
      process.kill(-pid, "SIGKILL");
    } catch {
      // They have all gone.
    }
  },
};

/** Windows has no such groups, so the tree is followed down from its first process. */
const windows: ProcessTrees = {
  start: (command, cwd) => startWithoutShell(command, cwd) ?? spawn(command, { cwd, shell: true }),
  end(child, pid) {
    // The id of a process that has ended may be another's by now.
    if (child.exitCode !== null || child.signalCode !== null) return;
    const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    spawnSync(taskkill, ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" });
    child.kill();
  },
};

const CMD_SYNTAX = /[&|<>^]|%\w+%/;
const PROGRAM_AND_REST = /^(?:"([^"]+)"|([^\s"]+))(?:\s+(.*))?$/;

/**
 * Windows ends Node's own children with it, even when Node is killed outright, but not those of a cmd.exe in between.
 * Returns nothing if the command needs cmd.exe, as a batch file does.
 */
function startWithoutShell(command: string, cwd: string): ChildProcessWithoutNullStreams | undefined {
  const [, quoted, bare, rest] = PROGRAM_AND_REST.exec(command.trim()) ?? [];
  const program = quoted ?? bare;
  if (!program || CMD_SYNTAX.test(command) || !/^(\.exe)?$/i.test(extname(program))) return undefined;
  const child = spawn(program, rest ? [rest] : [], { cwd, argv0: `"${program}"`, windowsVerbatimArguments: true });
  if (child.pid !== undefined) return child;
  // There is no such program. The shell will find a batch file of that name, or complain.
  child.on("error", () => undefined);
  return undefined;
}

export const processTrees: ProcessTrees = process.platform === "win32" ? windows : posix;
