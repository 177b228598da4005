/** Calls that only read, and yet throw on some data: text that does not parse, or an invalid date. */
import { findAll, holds, isFunction, methodCall, type Node } from "./ast.ts";
import { functionBehind, isInvocation } from "./effects.ts";
import { SourceFile } from "./source-file.ts";

const THROWING_GLOBAL =
  /^(JSON\.(parse|stringify)|BigInt|URL|RegExp|(en|de)codeURI(Component)?|structuredClone|String\.fromCodePoint)$/;
const THROWING_METHOD = /^(toISOString|repeat|normalize)$/;

const verdicts = (): Map<Node, boolean> => new Map();

/** Whether a call visibly may throw, itself or in a function that it runs. */
export function mayThrow(file: SourceFile, call: Node): boolean {
  if (call.type !== "CallExpression" && call.type !== "NewExpression") return false;
  const known = file.once(verdicts);
  if (!known.has(call)) {
    // A recursive call finds this answer.
    known.set(call, false);
    const throws = [call.callee, ...call.arguments].some((part) => {
      const body = functionBehind(file, part)?.body;
      return body ? canThrow(file, body) : isThrowingGlobal(file, part);
    });
    known.set(call, throws || isThrowingMethod(call));
  }
  return known.get(call)!;
}

/** Whether running this code makes such a call, or throws itself. */
export const canThrow = (file: SourceFile, root: Node): boolean =>
  holds(root, "ThrowStatement") ||
  findAll(root, isInvocation, isFunction).some((call) => mayThrow(file, call));

function isThrowingGlobal(file: SourceFile, node: Node): boolean {
  const root = node.type === "MemberExpression" ? node.object : node;
  return (
    root.type === "Identifier" &&
    THROWING_GLOBAL.test(file.textOf(node)) &&
    !file.scopes.resolve(root)
  );
}

/** A reduce with no seed throws on an empty list. */
function isThrowingMethod(call: Node): boolean {
  const view = methodCall(call);
  return (
    !!view &&
    (THROWING_METHOD.test(view.name) || (view.name.startsWith("reduce") && view.args.length < 2))
  );
}
