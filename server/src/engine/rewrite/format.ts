/** Asks the formatter for pieces of code, as they would be laid out at their place in a file. */
import { hasFeature } from "../libraries/features.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { FormatOptions, Options } from "../types.ts";
import { styleOf } from "./style.ts";

export interface Formatting {
  file: SourceFile;
  options: Options;
}

const TAB_WIDTH = 4;

/** The first line is given without its margin. Undefined where there is no formatter, or it fails. */
export function formatStatements(
  { file, options }: Formatting,
  code: string,
  margin: string,
): string | undefined {
  const style = file.once(styleOf);
  const depth = Math.ceil(margin.length / style.indent.length);
  const wrappedMargin = style.indent.repeat(depth);
  // Lines in a template cannot be moved to another margin.
  if (wrappedMargin !== margin && code.includes("`")) return undefined;
  // The innermost wrapper is a function, which allows `await`, `yield` and `return`.
  const opening = depth === 0 ? "" : `${"{\n".repeat(depth - 1)}async function* f() {\n`;
  const formatted = options.formatter?.(
    `${opening}${margin}${code}\n${"}\n".repeat(depth)}`,
    optionsFor({ file, options }, wrappedMargin.length - margin.length),
  );
  const rows = formatted?.trimEnd().split("\n");
  return rows
    ?.slice(depth, rows.length - depth)
    .map((row) => (row.startsWith(wrappedMargin) ? margin + row.slice(wrappedMargin.length) : row))
    .join(style.lineEnd)
    .trimStart();
}

/** An expression that starts at `column`, of a line with this margin. */
export function formatExpression(
  formatting: Formatting,
  code: string,
  margin: string,
  column: number,
): string | undefined {
  // Prettier does not break after an `=` that follows a pattern of one name.
  const lead = `[${"x".repeat(Math.max(1, column - margin.length - "let [] = ".length))}]`;
  const formatted = formatStatements(formatting, `let ${lead} = ${code}`, margin);
  const value = formatted?.slice(formatted.indexOf("=") + 1).replace(/;$/, "");
  if (!value?.startsWith(" "))
    return value && formatStatements(formatting, `(${code})`, margin)?.replace(/^;|;$/g, "");
  return value.slice(1);
}

function optionsFor({ file, options }: Formatting, spareColumns: number): FormatOptions {
  const style = file.once(styleOf);
  const set = file.project.formatting?.() ?? {};
  const useTabs = style.indent.includes("\t");
  const mayEndCalls =
    set.trailingComma || hasFeature(options.surroundings, "trailing commas in calls", file);
  return {
    quoteProps: "preserve",
    ...set,
    parser: file.isTypeScript ? "babel-ts" : "babel",
    // `<T,>() => …` needs its comma only among JSX.
    filepath: `code${/\.\w+$/.exec(options.filename)?.[0] ?? ""}`,
    printWidth: style.width + spareColumns,
    useTabs,
    tabWidth: useTabs ? (set.tabWidth ?? TAB_WIDTH) : style.indent.length,
    semi: style.semicolon !== "",
    singleQuote: style.quote === "'",
    arrowParens: style.bareArrows ? "avoid" : "always",
    bracketSpacing: style.bracketSpacing,
    trailingComma: style.trailingComma === "all" && !mayEndCalls ? "es5" : style.trailingComma,
    endOfLine: "lf",
    embeddedLanguageFormatting: "off",
  };
}
