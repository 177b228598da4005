import type { SourceFile } from "../syntax/source-file.ts";
import type { FormatOptions } from "../types.ts";

/** How the file is formatted, as far as new code has to follow. */
export interface Style {
  indent: string;
  quote: '"' | "'";
  semicolon: ";" | "";
  lineEnd: "\n" | "\r\n";
  width: number;
  /** `item => …` and not `(item) => …`. */
  bareArrows: boolean;
  /** Even a lone `return` stands in braces after its `if`. */
  curly: boolean;
  bracketSpacing: boolean;
  trailingComma: NonNullable<FormatOptions["trailingComma"]>;
}

const SAMPLE_LENGTH = 24_000;

/** What the project's formatter is told, and for the rest the file's own habits. */
export function styleOf(file: SourceFile): Style {
  const set = file.project.formatting?.() ?? {};
  const own = habitsOf(file);
  const indent = set.useTabs ? "\t" : " ".repeat(set.tabWidth ?? 2);
  return {
    lineEnd: own.lineEnd,
    // New code has to line up with its neighbours, whatever the settings say.
    indent: own.indent || indent,
    quote: set.singleQuote === undefined ? own.quote : set.singleQuote ? "'" : '"',
    semicolon: set.semi === undefined ? own.semicolon : set.semi ? ";" : "",
    width: set.printWidth ?? own.width,
    bareArrows: set.arrowParens ? set.arrowParens === "avoid" : own.bareArrows,
    curly: own.curly,
    bracketSpacing: set.bracketSpacing ?? own.bracketSpacing,
    trailingComma: set.trailingComma ?? own.trailingComma,
  };
}

function habitsOf(file: SourceFile): Style {
  const code = withoutComments(file).replace(/`[^`]*(`|$)/g, "``");
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  const statement = String.raw`^[ \t]*(?:(?:const|let|var|return|import|throw)\b|(?!(?:if|for|while|function|else|catch|switch)\b)[\w.]+\().*`;
  return {
    indent: indentOf(code),
    quote: count(/[=(,:[ ]'/g) > count(/[(,:[ ]"/g) ? "'" : '"',
    semicolon:
      count(new RegExp(String.raw`${statement}[\w)\]"'\x60][ \t]*\r?$`, "gm")) >
      count(/;[ \t]*\r?$/gm)
        ? ""
        : ";",
    lineEnd: count(/\r\n/g) * 2 > count(/\n/g) ? "\r\n" : "\n",
    width: widthOf(code),
    curly:
      count(/\bif ?\(.*\)\s+(return|continue|break|throw)\b/g) === 0 &&
      count(/\bif ?\(.*\)\s*\{\s+(return|continue|break|throw)\b.*\s+\}/g) > 1,
    // `size={n}` is a JSX attribute, which has no spaces in any style.
    bracketSpacing: count(/(?:[(,:] ?|= )\{[\w.][^{}\n]*\}/g) <= count(/\{ [\w.][^{}\n]* \}/g),
    trailingComma:
      count(/[^,;{([\s]\r?\n[ \t]*\]|^[ \t]*[\w$]+: .*[^,;{([\s]\r?\n[ \t]*\}/gm) >
      count(/,\r?\n[ \t]*[\]}]/g)
        ? "none"
        : count(/^[ \t]*[^\s&|?:].*[^,;{([\s]\r?\n[ \t]*\)[;,.)]/gm) > count(/,\r?\n[ \t]*\)/g)
          ? "es5"
          : "all",
    bareArrows: count(/[(,=]\s*[\w$]+ =>/g) > count(/\([\w$]+\) =>/g),
  };
}

const USUAL_WIDTHS = [80, 100];
const WIDEST = 120;

/** No formatter breaks a long string or a lone import, so such lines show nothing. */
function widthOf(code: string): number {
  const lengths = code
    .split("\n")
    .filter(
      (line) =>
        line.length > USUAL_WIDTHS[0]! &&
        !/^\s*(import|export .* from)\b|`|"[^"]{25}|'[^']{25}|\/[^/]{25,}\//.test(
          line.slice(0, 400),
        ),
    )
    .map((line) => line.trimEnd().length);
  return USUAL_WIDTHS.find((width) => lengths.every((length) => length <= width)) ?? WIDEST;
}

function withoutComments(file: SourceFile): string {
  const { comments } = file;
  const text = file.text.slice(0, file.end);
  let code = "";
  let from = 0;
  for (const { start, end } of comments) {
    if (code.length > SAMPLE_LENGTH) return code;
    code += text.slice(from, Math.min(start, from + SAMPLE_LENGTH));
    from = end;
  }
  return code + text.slice(from, from + SAMPLE_LENGTH);
}

/** The commonest step from a line that opens a block to the next. */
function indentOf(code: string): string {
  const steps = new Map<string, number>();
  for (const [, outer, inner] of code.matchAll(
    /^([ \t]*)\S.*\{[ \t]*(?=(?:\r?\n[ \t]*(?=\r?\n))*\r?\n([ \t]+)\S)/gm,
  )) {
    const step = inner!.startsWith(outer!) ? inner!.slice(outer!.length) : "";
    if (step) steps.set(step, (steps.get(step) ?? 0) + 1);
  }
  return [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "";
}

/** Restyles code that is written with two spaces, double quotes and semicolons. */
export function restyle(code: string, style: Style): string {
  const styled = code
    .replace(/^(?: {2})+/gm, (spaces) => style.indent.repeat(spaces.length / 2))
    .replaceAll('"', style.quote)
    .replace(/\((\w+)\) =>/g, (arrow, name: string) => (style.bareArrows ? `${name} =>` : arrow));
  const ended = style.semicolon
    ? styled
    : styled.replace(/;$/gm, "").replace(/^([ \t]*)(?=[([])/gm, "$1;");
  return ended.replaceAll("\n", style.lineEnd);
}
