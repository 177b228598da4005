import type { SourceFile } from "./syntax/source-file.ts";
import type { Notice, Range } from "./types.ts";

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

/** For each comment, by its start, the rules whose findings it has hidden. */
const usesOf = (): Map<number, Set<string>> => new Map();

const lineOf = (file: SourceFile, { kind, start, end }: Directive): number =>
  kind === "disable-line" ? start : file.text.indexOf("\n", end) + 1 || Infinity;

/** A line comment counts for any line from the start of the loop's statement to the end of its head. */
export function isSuppressed(file: SourceFile, rule: string, lines: Range): boolean {
  const directives = file.once(directivesOf);
  if (directives.length === 0) return false;
  const first = file.lineStart(lines.start);
  const last = file.lineEnd(lines.end);
  let regions: Directive[] = [];
  const own: Directive[] = [];
  for (const directive of directives) {
    const { kind, rules, start } = directive;
    if (rules.length > 0 && !rules.includes(rule)) continue;
    if (kind === "disable" || kind === "enable") {
      if (start < lines.end) regions = kind === "disable" ? [...regions, directive] : [];
    } else if (first <= lineOf(file, directive) && lineOf(file, directive) <= last)
      own.push(directive);
  }
  const uses = file.once(usesOf);
  for (const { start } of [...own, ...regions])
    uses.set(start, (uses.get(start) ?? new Set()).add(rule));
  return own.length + regions.length > 0;
}

/**
 * What is wrong with the file's suppressions, once every candidate has been examined.
 * @param inDoubt Code whose finding the compiler's types may yet bring.
 */
export function noticesIn(file: SourceFile, known: readonly string[], inDoubt: Range[]): Notice[] {
  const uses = file.once(usesOf);
  const misspelt = file.comments.flatMap(({ value, start, end }): Notice[] => {
    const word = DIRECTIVE.test(value)
      ? undefined
      : /^[\s*]*(loopless-(?:dis|en|ignore)[\w-]*)(?:\s|$)/.exec(value)?.[1];
    return word ? [{ start, end, kind: "unknown-comment", word }] : [];
  });
  const others = file.once(directivesOf).flatMap((directive): Notice[] => {
    const { kind, rules, start, end } = directive;
    const unknown = rules.filter((rule) => !known.includes(rule));
    // Further words are most often a reason that lacks its `--`.
    if (unknown.length > 0) return [{ start, end, kind: "unknown-rule", word: unknown[0] }];
    const line = lineOf(file, directive);
    const mayBeUsed = (range: Range): boolean =>
      kind === "disable"
        ? range.start > start
        : file.lineStart(range.start) <= line && line <= range.end;
    if (kind === "enable" || inDoubt.some(mayBeUsed)) return [];
    const used = uses.get(start);
    if (!used) return [{ start, end, kind: "unused" }];
    return rules
      .filter((rule) => !used.has(rule))
      .map((word) => ({ start, end, kind: "unused", word }));
  });
  return [...misspelt, ...others].sort((a, b) => a.start - b.start);
}
