/** Sees through a call of the file's own function for ordering two elements, as in `byAge(x, best) < 0`. */
import { attempt } from "../decline.ts";
import { typeOf } from "../evidence/infer.ts";
import { type FunctionNode } from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { conditional, readsState, someTerm, type Term } from "../terms/term.ts";
import { asMethod } from "../terms/match.ts";
import { callsComparator, comparatorOf } from "./comparator.ts";
import type { Tree } from "./paths.ts";

/** Runs a function on symbols. It is passed in, since the executor is what asks. */
export type Run = (file: SourceFile, callback: FunctionNode, args: Term[]) => Tree;

/** What the call gives, in terms of its arguments; undefined unless it orders the state and a candidate. */
export function orderingOf(file: SourceFile, call: Term, run: Run): Term | undefined {
  const [, ...args] = call.args;
  const { node } = call;
  if (node?.type !== "CallExpression" || node.optional || !callsComparator(file, node))
    return undefined;
  if (args.filter(readsState).length !== 1 || args.some(({ op }) => op === "spread"))
    return undefined;
  return attempt(() => {
    const { callback } = comparatorOf(file, [node.callee]);
    if (callback.typeParameters || purityOf(file, callback.body!) !== "pure") return undefined;
    const value = valueOf(run(file, callback, args));
    // Its temporaries are declared where the rewrite cannot repeat them.
    const isPlain = !someTerm(
      value,
      ({ via }) => !!via && !args.some((arg) => someTerm(arg, (part) => part.via === via)),
    );
    // Its parameters' types may have fields that the elements' type lacks.
    const isForeign = ({ op, args: [owner, key] }: Term): boolean => {
      const type = op === "member" && owner!.op === "input" ? typeOf(file, owner!) : undefined;
      return (
        type?.kind === "object" &&
        (type.field?.(String(key!.value))?.kind ?? "unknown") === "unknown"
      );
    };
    const isLoose =
      file.isChecked &&
      (/\b(any|unknown|Record)\b/.test(callback.params.map((one) => file.textOf(one)).join()) ||
        someTerm(value, isForeign));
    return isPlain && !isLoose && someTerm(value, orders) ? value : undefined;
  });
}

const valueOf = (tree: Tree): Term =>
  tree.kind === "fork" ? conditional(tree.test, valueOf(tree.yes), valueOf(tree.no)) : tree.value!;

const orders = (part: Term): boolean =>
  (part.op === "binary" && /^(-|[<>]=?)$/.test(part.name) && part.args.some(readsState)) ||
  !!asMethod(part, "localeCompare");
