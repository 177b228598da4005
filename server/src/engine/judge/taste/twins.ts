/** Two loops that fill one result belong together, and rewriting only the first parts them. */
import { isState } from "../../idioms/plan.ts";
import { isFunction, isLoopStatement, methodCall, type Node } from "../../syntax/ast.ts";
import { Trial } from "../trial.ts";
import { blemish, type Blemish } from "./clarity.ts";

export function blemishesOfTwins({ file, subject, plan }: Trial): Blemish[] {
  const statement = subject.loop?.statement;
  const { ending, results } = plan.chains[0]!;
  const to = results.length === 1 ? results[0]!.to : undefined;
  const binding = to && isState(to) && to.variable.binding;
  if (!statement || !binding || !/^(list|flat|index|uniq|groups|tally)$/.test(ending.kind))
    return [];
  const isFilled = (use: Node): boolean => {
    const part = file.parent(use)!;
    if (part.type !== "MemberExpression" || part.object !== use) return false;
    const user = file.parent(part)!;
    return user.type === "AssignmentExpression"
      ? user.left === part
      : /^(push|add|set)$/.test(methodCall(user)?.name ?? "");
  };
  const [next] = file.siblings(statement).after;
  const fillsItToo =
    !!next && file.scopes.referencesIn(binding, next).some(({ node }) => isFilled(node));
  return blemish(
    fillsItToo,
    next && isLoop(next) ? 2 : 1,
    "the next statement goes on to fill the same result",
  );
}

const isLoop = (statement: Node): boolean =>
  isLoopStatement(statement) ||
  (statement.type === "ExpressionStatement" &&
    statement.expression.type === "CallExpression" &&
    (methodCall(statement.expression)?.name === "forEach" ||
      statement.expression.arguments.slice(1).some(isFunction)));
