import { statementsOf, type Node } from "../syntax/ast.ts";
import type { Rung } from "../types.ts";
import type { Loop } from "./loop.ts";

/** Reads a reduce's returns from the top: the first rung whose test holds decides. */
export function ladderOf({ file, form, statements }: Loop): Rung[] | undefined {
  if (form !== "reduce") return undefined;
  const text = (node: Node): string => file.textOf(node).replace(/\s+/g, " ");
  const rungsOf = (node: Node | null, tests: Node[]): Rung[] => {
    switch (node?.type) {
      case undefined:
        return [];
      case "IfStatement":
      case "ConditionalExpression":
        return [
          ...rungsOf(node.consequent, [...tests, node.test]),
          ...rungsOf(node.alternate, tests),
        ];
      case "BlockStatement":
        return statementsOf(node).flatMap((statement) => rungsOf(statement, tests));
      case "ReturnStatement":
        return rungsOf(node.argument, tests);
      default: {
        if (/Statement$|Declaration$/.test(node!.type)) return [];
        const isLoose = (test: Node): boolean =>
          tests.length > 1 && test.type === "LogicalExpression" && test.operator !== "&&";
        const when = tests
          .map((test) => (isLoose(test) ? `(${text(test)})` : text(test)))
          .join(" && ");
        return [when ? { when, keeps: text(node!) } : { keeps: text(node!) }];
      }
    }
  };
  const rungs = statements.flatMap((statement) => rungsOf(statement, []));
  return rungs.length > 2 || (rungs.length === 2 && statements.length > 1) ? rungs : undefined;
}
