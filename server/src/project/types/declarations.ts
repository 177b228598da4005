/** What a change to a file's declarations can reach in other files. */
import path from "node:path";

const KEYWORDS =
  /\b(export|declare|default|abstract|const|let|var|function|class|namespace|static|readonly|protected|public|async|get|set)\s+/g;

/** Finds a file that uses something whose declaration differs. Undefined if none does. */
export function usesChanged(file: string, before: string, after: string): RegExp | undefined {
  const [old, now] = [entriesOf(before), entriesOf(after)];
  const changed = [...old].filter((entry) => !now.has(entry));
  if (changed.length === 0) return undefined;
  const { name, dir } = path.parse(file);
  const stem = name === "index" ? path.basename(dir) : name;
  const names = changed.flatMap((entry) => {
    const lines = entry.split("\n");
    // What is exported by default, or from a list, may be imported under any name.
    const isRenamed = !/^export (?!default)/.test(lines[0]!);
    const own = lines.slice(0, 2).map((line) => /\w+/.exec(line.replace(KEYWORDS, ""))?.[0]);
    return isRenamed ? [...own, stem.replace(/\W/g, ".")] : own;
  });
  return new RegExp(`\\b(${[...new Set(names)].filter(Boolean).join("|")})\\b`);
}

/** Each line, after the lines that open the blocks around it. */
function entriesOf(declarations: string): Set<string> {
  const open: string[] = [];
  const entries = new Set<string>();
  for (const line of declarations.replace(/\/\*[^]*?\*\//g, "").split(/\r?\n/)) {
    if (/^(import\b|\s*$)/.test(line)) continue;
    open.length = Math.min(open.length, line.search(/\S/) >> 2);
    open.push(line.trim());
    entries.add(open.join("\n"));
  }
  return entries;
}
