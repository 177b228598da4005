import { attempt } from "../decline.ts";
import {
  contains,
  findAll,
  isFunction,
  isLoopStatement,
  unwrap,
  type Node,
} from "../syntax/ast.ts";
import { isFresh, suspends } from "../syntax/effects.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { changedBy } from "../syntax/writes.ts";
import { readsState, someTerm, term, type Temporary, type Term } from "../terms/term.ts";
import type { Frame } from "./frame.ts";
import { termsOfEffect } from "./paths.ts";

/**
 * Takes in a statement that only works out the body's own temporaries, such as an `if` that adds
 * a bonus to a score. It need not be understood: a callback can repeat it as it is.
 * Gives the calls that it makes on those temporaries, or undefined if it is not such a statement.
 */
export function absorbSelfContained(
  file: SourceFile,
  frame: Frame,
  statement: Node,
): Node[] | undefined {
  if (!frame.keepsNames) return undefined;
  const changes = findAll(statement, (node) => changedBy(node).length > 0);
  const written = new Set<Binding>();
  for (const change of changes) {
    for (const target of changedBy(change).map(unwrap)) {
      const isRebinding = target.type === "Identifier" && change.type !== "CallExpression";
      const holder =
        !isRebinding && change.type !== "CallExpression" && target.type === "MemberExpression"
          ? target.object
          : target;
      const binding = file.scopes.resolve(holder);
      if (!binding) return undefined;
      if (isRebinding && contains(statement, binding.id)) continue;
      const value = frame.locals.get(binding);
      if (!value?.via || (!isRebinding && !isPrivate(file, frame, binding, value)))
        return undefined;
      written.add(binding);
    }
  }
  if (written.size === 0 || escapes(file, statement) || suspends(statement)) return undefined;
  const code = attempt(() => frame.readStatement(statement));
  if (!code || readsState(code)) return undefined;

  frame.note(statement, code);
  const after = [...frame.answers.keys()];
  const temporary: Temporary = {
    start: statement.start,
    kind: "statements",
    keyword: "",
    target: "",
    value: code,
    pinned: true,
    changes: [...written].map(({ name }) => name),
    after,
  };
  for (const binding of written) {
    const value = term("computed", `${binding.name}@${statement.start}`, [code]);
    frame.locals.set(binding, { ...value, via: { name: binding.name, temporary, value } });
  }
  return changes.filter(({ type }) => type === "CallExpression");
}

/** Whether the variable holds a new object that nothing else refers to yet. */
function isPrivate(file: SourceFile, frame: Frame, binding: Binding, value: Term): boolean {
  const made = file.scopes.constantValue(binding);
  if (!made || !isFresh(file, made)) return false;
  const others = [...frame.locals]
    .filter(([other]) => other !== binding)
    .map(([, held]) => held.via?.value ?? held);
  const holders = [...others, ...frame.states.values(), ...frame.effects.flatMap(termsOfEffect)];
  return !holders.some((held) => someTerm(held, (part) => part.via?.name === value.via!.name));
}

/** Whether control can leave the statement other than at its end. */
function escapes(file: SourceFile, statement: Node): boolean {
  const isJump = ({ type }: Node): boolean => /^(Return|Throw|Break|Continue)Statement$/.test(type);
  return findAll(statement, isJump, isFunction).some((jump) => {
    if ((jump.type !== "BreakStatement" && jump.type !== "ContinueStatement") || jump.label)
      return true;
    const stops = (above: Node): boolean =>
      isLoopStatement(above) ||
      (jump.type === "BreakStatement" && above.type === "SwitchStatement");
    return !contains(statement, file.ancestors(jump).find(stops)!);
  });
}
