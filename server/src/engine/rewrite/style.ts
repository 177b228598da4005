import type { SourceFile } from "../syntax/source-file.ts";

/** How the file is formatted, as far as new code has to follow. */
export interface Style {
  indent: string;
  quote: '"' | "'";
  semicolon: ";" | "";
  lineEnd: "\n" | "\r\n";
  width: number;
  /** `item => …` and not `(item) => …`. */
  bareArrows: boolean;
}

const SAMPLE_LENGTH = 12_000;

export function styleOf(file: SourceFile): Style {
  const code = withoutComments(file);
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  const lengths = code.split("\n").map((line) => line.trimEnd().length);
  const longer = (width: number): number => lengths.filter((length) => length > width).length;
  // A few long lines are strings and imports that no formatter could break.
  const tolerated = 1 + lengths.length / 100;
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
    width: longer(100) > tolerated ? 120 : longer(80) > tolerated ? 100 : 80,
    bareArrows: count(/[(,=]\s*[\w$]+ =>/g) > count(/\([\w$]+\) =>/g),
  };
}

function withoutComments({ text, comments }: SourceFile): string {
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
  return [...steps].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "  ";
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
