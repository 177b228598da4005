import { execFile } from "node:child_process";
import { promisify } from "node:util";

interface ProcessRow {
  pid: number;
  parent: number;
  kibibytes: number;
}

/** The resident bytes of a process and all its descendants. Shared pages count once for each. */
export async function memoryOfTree(root: number): Promise<number> {
  const { stdout } = await promisify(execFile)("ps", ["-A", "-o", "pid=,ppid=,rss="]);
  const rows = stdout.trim().split("\n").map(parseRow);
  const sumFrom = ({ pid, kibibytes }: ProcessRow): number =>
    rows.filter(({ parent }) => parent === pid).reduce((sum, row) => sum + sumFrom(row), kibibytes);
  const top = rows.find(({ pid }) => pid === root);
  return top ? sumFrom(top) * 1024 : 0;
}

function parseRow(line: string): ProcessRow {
  const [pid = 0, parent = 0, kibibytes = 0] = line.trim().split(/\s+/).map(Number);
  return { pid, parent, kibibytes };
}
