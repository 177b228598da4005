import type { Parser, ParseRequest, Surroundings } from "../types.ts";
import { SourceFile } from "./source-file.ts";

export interface SyntaxProblem {
  message: string;
  offset: number;
}

export function isSupportedFile(filename: string): boolean {
  return /\.([cm]?[jt]s|[jt]sx)$/i.test(filename);
}

export function parseFile(
  text: string,
  filename: string,
  parse: Parser,
  project: Partial<Surroundings> = {},
): SourceFile | SyntaxProblem {
  const isTypeScript = /\.([cm]?ts|tsx)$/i.test(filename);
  // People write JSX in .js files; in .ts files it would clash with `<T>value` casts.
  const lang = !isTypeScript ? "jsx" : /x$/i.test(filename) ? "tsx" : "ts";
  const sourceTypes: ParseRequest["sourceType"][] = /\.cjs$/i.test(filename)
    ? ["commonjs", "module"]
    : ["module", "commonjs"];
  const problems: SyntaxProblem[] = [];
  for (const sourceType of sourceTypes) {
    const parsed = parse(text, { lang, sourceType });
    if (parsed.errors.length === 0)
      return new SourceFile(
        text,
        parsed,
        isTypeScript,
        isTypeScript || !!project.isChecked,
        project,
      );
    problems.push(parsed.errors[0]!);
  }
  // The reading that got further is the one that the author meant.
  const [first, second] = problems as [SyntaxProblem, SyntaxProblem];
  const problem = second.offset > first.offset ? second : first;
  const isFlow = !isTypeScript && /@flow\b/.test(text.slice(0, 2000));
  return isFlow ? { ...problem, message: "Flow type annotations are not supported" } : problem;
}
