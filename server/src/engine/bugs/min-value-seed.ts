import { attempt } from "../decline.ts";
import { stateOf, type State } from "../loops/state.ts";
import { contains, findAll, holds, methodCall, patternTargets, type Node } from "../syntax/ast.ts";
import { isOrdering, type Bug } from "./bug.ts";

export const minValueSeed: Bug = {
  rule: {
    id: "min-value-seed",
    level: "warn",
    summary:
      "A maximum starts from Number.MIN_VALUE, which is the smallest positive number, not the most negative.",
    ruby: "max",
    example: {
      before: `
let highest = Number.MIN_VALUE;
for (const reading of readings) highest = Math.max(highest, reading);
report(highest);`,
      after: `
let highest = -Infinity;
for (const reading of readings) highest = Math.max(highest, reading);
report(highest);`,
    },
  },

  needs: ({ orders, changesOuter, method }) => orders && (changesOuter || method === "reduce"),
  inspect(loop) {
    const { file } = loop;
    if (!file.once(mentionsMinValue)) return undefined;
    // Code that tests for it means it as a mark for "nothing yet".
    if (/[=!]==?\s*Number\.MIN_VALUE|MIN_VALUE\s*[=!]=/.test(file.text)) return undefined;
    const states =
      attempt(() => stateOf(loop, [], true))?.variables.flatMap((variable) => variable.states) ??
      [];
    const orderings = findAll(loop.body, isOrdering);
    const isOrdered = ({ variable: { binding } }: State): boolean => {
      const names = binding
        ? [binding.name]
        : patternTargets(loop.accumulator ?? null).map((id) =>
            id.type === "Identifier" ? id.name : "",
          );
      const isIn = (node: Node): boolean =>
        names.some((name) => name && file.scopes.variablesNamed(name, node).length > 0);
      // A minimum may mean it as a mark, and -Infinity would be no repair.
      const isMinimum = (node: Node): boolean => {
        if (node.type !== "BinaryExpression") return methodCall(node)?.name === "min";
        const statement = file.statementAround(node);
        const takes =
          statement.type === "IfStatement" &&
          contains(statement.test, node) &&
          isIn(statement.consequent) &&
          !holds(statement.consequent, "ReturnStatement");
        return takes && isIn(node.operator[0] === "<" ? node.right : node.left);
      };
      const own = orderings.filter(isIn);
      return own.length > 0 && !own.every(isMinimum);
    };
    const wrong = states.filter(
      (state) => state.seed?.value === Number.MIN_VALUE && state.seed.node && isOrdered(state),
    );
    if (wrong.length === 0) return undefined;
    const seeds = new Set(wrong.map(({ seed }) => seed!.node!));
    return {
      message: `When every value is 0 or negative, ${wrong[0]!.name} stays at Number.MIN_VALUE, which is a tiny positive number.`,
      repair: {
        title: "Start from -Infinity",
        edits: [...seeds].map(({ start, end }) => ({ start, end, text: "-Infinity" })),
      },
    };
  },
};

const mentionsMinValue = ({ text }: { text: string }): boolean => text.includes("MIN_VALUE");
