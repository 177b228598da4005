/** The checks that a hand-written helper opens with, which no ordinary call fails. */
import { decline } from "./decline.ts";
import type { Operation } from "./libraries/spelling.ts";
import { operandsOf, statementsOf, type Node } from "./syntax/ast.ts";
import { SourceFile } from "./syntax/source-file.ts";
import { isEmptyArray, isEmptyNew, numberOf } from "./terms/match.ts";
import { readTerm } from "./terms/read.ts";
import { same, UNDEFINED, type Term } from "./terms/term.ts";

export interface Guards {
  /** Where the rest of the body starts. */
  end: number;
  /** What they return for an empty list. */
  whenEmpty: Term[];
  testsSize: boolean;
}

export function guardsOf(file: SourceFile, body: Node, [list, size]: string[]): Guards {
  const guards: Guards = { end: body.start + 1, whenEmpty: [], testsSize: false };
  for (const statement of body.type === "BlockStatement" ? body.body : []) {
    if (statement.type !== "IfStatement" || statement.alternate) break;
    const [exit, ...others] = statementsOf(statement.consequent);
    if (others.length > 0 || !/^(Return|Throw)Statement$/.test(exit?.type ?? "")) break;
    for (const test of operandsOf(statement.test, "||")) {
      const text = file.textOf(test).replace(/\s+/g, "");
      const isOneOf = (name: string | undefined, forms: string[]): boolean =>
        !!name && forms.some((form) => form.split("#").join(name) === text);
      if (isOneOf(size, ODD_SIZE)) guards.testsSize = true;
      else if (isOneOf(list, EMPTY) && exit!.type === "ReturnStatement")
        guards.whenEmpty.push(exit!.argument ? readTerm(file, exit!.argument) : UNDEFINED);
      else if (!isOneOf(list, NO_ARRAY)) decline("a guard turns ordinary calls away");
    }
    guards.end = statement.end;
  }
  return guards;
}

const ODD_SIZE = [
  "!#",
  "#<1",
  "#<=0",
  "#<0",
  "#===0",
  "!(#>0)",
  "!(#>=1)",
  "!Number.isInteger(#)",
  "!Number.isFinite(#)",
];
const EMPTY = ["!#.length", "!#?.length", "#.length===0", "#.length==0", "#.length<1"];
const NO_ARRAY = ["!#", "#==null", "#===null", "#===undefined", "!Array.isArray(#)"];

export function isResultForNone(operation: Operation, value: Term): boolean {
  if (/^(min|max)/.test(operation)) return same(value, UNDEFINED);
  if (operation.startsWith("sum")) return numberOf(value) === 0;
  if (operation.endsWith("ToMap")) return isEmptyNew(value, "Map");
  if (/^(groupBy|tally|indexBy)$/.test(operation))
    return value.op === "object" && value.args.length === 0;
  return operation !== "partition" && isEmptyArray(value);
}
