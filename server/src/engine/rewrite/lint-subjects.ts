/** What a linter's directive is about, for the rules where its text shows that. */
import { wordsOf } from "../syntax/directives.ts";
import type { Comment } from "../types.ts";

/** By the last part of a rule's name. A rule about the loop itself, such as `no-plusplus`, is not here. */
const SUBJECTS: [rule: RegExp, code: RegExp][] = [
  [/^(no-bitwise|noBitwiseOperators)$/, /<<|>>|[~^]|(?<![&|])[&|](?![&|])/],
  [/^(no-await-in-loop|noAwaitInLoops?)$/, /\bawait\b/],
  [/^(no-console|noConsole(Log)?)$/, /\bconsole\./],
  [/^(eqeqeq|no-eq-null|noDoubleEquals)$/, /(?<![=!<>])[=!]=(?!=)/],
  [/^(no-explicit-any|noExplicitAny)$/, /\bany\b/],
  [/^no-underscore-dangle$/, /\b_+[\w$]+|[\w$]+_\b/],
  [/^camelcase$/, /\b[a-z][a-z\d]*_[\w$]+/],
  [/^(no-eval|noGlobalEval)$/, /\beval\(/],
  [/^(no-prototype-builtins|noPrototypeBuiltins)$/, /\.(hasOwnProperty|isPrototypeOf)\(/],
  [/^(radix|useParseIntRadix)$/, /\bparseInt\(/],
  [/^(global-require|no-(dynamic-require|var-requires|require-imports))$/, /\brequire\(/],
  [/^no-(control-regex|useless-escape)$/, /\\./],
];

const LINTER = /^(?:(?:es|ox)lint-disable(?:(?:-next)?-line)?|(?:biome|deno-lint)-ignore)\s+([^]*)/;

/** A pattern for each rule that the directive names; undefined unless all of them are known. */
export function subjectsOf(comment: Comment): RegExp[] | undefined {
  const rules = LINTER.exec(wordsOf(comment))?.[1]!
    .split(/\s--|:/)[0]!
    .match(/[^\s,*]+/g);
  const subjects = rules?.map(
    (name) => SUBJECTS.find(([rule]) => rule.test(name.split("/").at(-1)!))?.[1],
  );
  return subjects?.every((subject) => subject !== undefined) ? subjects : undefined;
}

/** Whether both pieces of code give the rules the same things to report. */
export function haveSameSubjects(subjects: RegExp[], before: string, after: string): boolean {
  return subjects.every((subject) => {
    const matches = (code: string): string => String(code.match(new RegExp(subject, "g")));
    return matches(before) === matches(after);
  });
}
