import { execFile } from "node:child_process";
import { promisify } from "node:util";

interface ProcessRow {
  pid: number;
  parent: number;
  kibibytes: number;
  program: string;
}

/** Leaves out the compiler. */
export const OWN_PROCESSES = /\bnode$/;

/**
 * The resident bytes of a process and all its descendants. Shared pages count once for each.
 * @param only Picks the descendants that count, by their program's name.
 */
export async function memoryOfTree(root: number, only = /./): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss=,args="]);
  const rows = stdout.trim().split("\n").map(parseRow);
  const sumFrom = ({ pid, kibibytes }: ProcessRow): number =>
    rows
      .filter(({ parent, program }) => parent === pid && only.test(program))
      .reduce((sum, row) => sum + sumFrom(row), kibibytes);
  const top = rows.find(({ pid }) => pid === root);
  return top ? sumFrom(top) * 1024 : 0;
}

function parseRow(line: string): ProcessRow {
  const [pid, parent, kibibytes, program = ""] = line.trim().split(/\s+/);
  return { pid: Number(pid), parent: Number(parent), kibibytes: Number(kibibytes), program };
}
