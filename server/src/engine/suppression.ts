import type { SourceFile } from "./syntax/source-file.ts";
import type { Range } from "./types.ts";

interface Directive extends Range {
  kind: string;
  /** Empty for all rules. */
  rules: string[];
}

const DIRECTIVE = /^[\s*]*loopless-(disable-next-line|disable-line|disable|enable)(?![\w-])([^]*)$/;

function directivesOf(file: SourceFile): Directive[] {
  if (!file.text.includes("loopless-")) return [];
  return file.comments.flatMap(({ value, start, end }) => {
    const [, kind, rest] = DIRECTIVE.exec(value) ?? [];
    const rules = rest
      ?.split(/(?:^|\s)--/)[0]!
      .split(/[\s,*]+/)
      .filter(Boolean);
    return kind && rules ? [{ kind, rules, start, end }] : [];
  });
}

/** A line comment counts for any line from the start of the loop's statement to the end of its head. */
export function isSuppressed(file: SourceFile, rule: string, lines: Range): boolean {
  const first = file.lineStart(lines.start);
  const last = file.lineEnd(lines.end);
  let isDisabled = false;
  for (const { kind, rules, start, end } of file.once(directivesOf)) {
    if (rules.length > 0 && !rules.includes(rule)) continue;
    if (kind === "disable" || kind === "enable") {
      if (start < lines.end) isDisabled = kind === "disable";
      continue;
    }
    const target = kind === "disable-line" ? start : file.text.indexOf("\n", end) + 1 || Infinity;
    if (first <= target && target <= last) return true;
  }
  return isDisabled;
}
