import { typeOf } from "../evidence/infer.ts";
import type { Loop } from "../loops/loop.ts";
import {
  contains,
  findAll,
  holds,
  isFunction,
  isLoopStatement,
  methodCall,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import { rangeOf } from "../syntax/statement-edges.ts";
import type { Edit } from "../types.ts";
import { quote, type Bug } from "./bug.ts";

type Return = NodeOf<"ReturnStatement">;

const returnsIn = (root: Node): Return[] =>
  findAll(root, ({ type }) => type === "ReturnStatement", isFunction) as Return[];

export const foreachReturn: Bug = {
  rule: {
    id: "foreach-return",
    level: "warn",
    summary: "A value is returned from a forEach callback as if that left the outer function.",
    ruby: "each (where `return` does leave the method)",
    example: {
      before: `
function findUser(users, id) {
  users.forEach((user) => {
    if (user.id === id) return user;
  });
  return null;
}`,
      after: `
function findUser(users, id) {
  for (const user of users) {
    if (user.id === id) return user;
  }
  return null;
}`,
    },
  },

  needs: ({ method, returns }) => method === "forEach" && returns,
  inspect(loop) {
    const { file, body, node, statements } = loop;
    const outer =
      loop.form === "forEach" && body.type === "BlockStatement"
        ? file.enclosingFunction(node)
        : undefined;
    if (!outer?.body) return undefined;
    // `return doSomething()` is a short way to do something and skip the rest.
    const isValue = ({ argument }: Return): boolean =>
      !!argument &&
      !/^(undefined|void\b)/.test(file.textOf(argument)) &&
      (argument.type !== "CallExpression" || purityOf(file, argument) === "pure") &&
      !/^(Assignment|Update|Await|Sequence)Expression$/.test(argument.type);
    const values = returnsIn(body).filter(
      (statement) => isValue(statement) && statement !== statements.at(-1),
    );
    const hasDefault = returnsIn(outer.body).some(
      ({ start, argument }) => start > node.end && argument,
    );
    // Where the callback does other work, `return false` or `null` is a way to skip an element.
    const isMeant = ({ argument }: Return): boolean =>
      argument!.type !== "Literal" || (hasDefault && isOnlySearch(loop));
    const [first] = values.filter(isMeant);
    if (!first || (!hasDefault && file.siblings(loop.statement!).after.length > 0))
      return undefined;

    const message = `Returning ${quote(loop, first.argument!)} only ends this callback: the loop goes on, and the outer function never gives that value.`;
    const edits = asLoop(loop);
    return {
      message,
      repair: edits && { title: "Use for…of, so that return leaves the function", edits },
    };
  },
};

const isOnlySearch = ({ file, body }: Loop): boolean =>
  purityOf(file, body) !== "effect" && !holds(body, "ExpressionStatement");

function asLoop(loop: Loop): Edit[] | undefined {
  const { file, body, callback, element, index, statement, over } = loop;
  const skips = returnsIn(body).filter(({ argument }) => !argument);
  const isNested = skips.some((skip) =>
    file.ancestors(skip).some((above) => isLoopStatement(above) && contains(body, above)),
  );
  // `for…of` has no place for an `await` or the list parameter, and gives a Map's entries and not its values.
  const hasOwnMeaning =
    callback!.async || callback!.params.length > 2 || (over && typeOf(file, over).kind === "map");
  if (!element || !over || hasOwnMeaning || isNested) return undefined;
  const { receiver } = methodCall(loop.node)!;
  const list =
    file.text.slice(loop.node.start, file.text.lastIndexOf(".", loop.head.start)).trimEnd() ||
    file.textOf(receiver);
  const name =
    element.type === "Identifier"
      ? element.name
      : file.textOf(element).replace(/([\]}])\s*:[^]*$/, "$1");
  const head = index
    ? `for (const [${index.name}, ${name}] of ${list}.entries()) `
    : `for (const ${name} of ${list}) `;
  return [
    { start: statement!.start, end: body.start, text: head },
    ...skips.map(({ start }) => ({ start, end: start + "return".length, text: "continue" })),
    { start: body.end, end: rangeOf(file, statement!).end, text: "" },
  ];
}
