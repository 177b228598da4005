import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "../corpus/install.ts";
import { memoryOfTree } from "./memory.ts";
import { median } from "./statistics.ts";

export interface Command {
  name: string;
  /** Node's arguments. */
  args: string[];
  cwd: string;
  /** Besides this process's own. */
  env?: Record<string, string>;
  /** Throws unless the output shows that all the work was done. */
  verify?(output: string): void;
}

/** A file rather than a pipe, so that reading it takes no processor time from the command. */
const OUTPUT = join(CACHE, "bench", "output.txt");
const FINDINGS_STATUS = 1;

/** The median wall time of each command. They take turns, so a slow spell hits them alike. */
export async function medianTimes<Name extends string>(
  commands: Record<Name, Command>,
  runs: number,
): Promise<Record<Name, number>> {
  const timed = Object.entries<Command>(commands).map(([name, command]) => ({
    name,
    command,
    samples: [] as number[],
  }));
  for (let round = 0; round < runs; round++) {
    for (const { command, samples } of timed) samples.push(await run(command));
  }
  const medians = timed.map(({ name, samples }) => [name, median(samples)]);
  return Object.fromEntries(medians);
}

/** In a run of its own, since sampling slows the command down. */
export async function peakMemory(command: Command, only?: RegExp): Promise<number> {
  let peak = 0;
  await run(command, async (pid) => {
    peak = Math.max(peak, await memoryOfTree(pid, only));
  });
  return peak;
}

/** @returns The wall time in milliseconds. */
async function run(command: Command, sample?: (pid: number) => Promise<void>): Promise<number> {
  const output = openSync(OUTPUT, "w");
  const start = performance.now();
  const child = spawn(process.execPath, command.args, {
    cwd: command.cwd,
    env: { ...process.env, ...command.env },
    stdio: ["ignore", output, output],
  });
  const exit = once(child, "exit");
  if (sample && child.pid !== undefined) {
    while (child.exitCode === null && child.signalCode === null) await sample(child.pid);
  }
  await exit;
  const elapsed = performance.now() - start;
  closeSync(output);

  const text = readFileSync(OUTPUT, "utf8");
  if (child.exitCode === null || child.exitCode > FINDINGS_STATUS) {
    const status = child.exitCode ?? child.signalCode;
    throw new Error(`${command.name} ended with ${status}:\n${text.slice(-2000)}`);
  }
  command.verify?.(text);
  return elapsed;
}
