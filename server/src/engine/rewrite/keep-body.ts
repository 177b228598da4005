/** Rewrites only how a loop gets its elements. The body stays, with its `await`, `break` and `return`. */
import { decline } from "../decline.ts";
import { OUTSIDE, word } from "../judge/recipe.ts";
import { stepsOf, type Loop } from "../loops/loop.ts";
import type { Source } from "../loops/sources/source.ts";
import {
  annotationOf,
  contains,
  findAll,
  isFunction,
  methodCall,
  patternTargets,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { rangeOf } from "../syntax/statement-edges.ts";
import { INDEX, method, same, type Term } from "../terms/term.ts";
import { Change } from "./change.ts";
import type { Draft } from "./draft.ts";
import { removeKnownTest } from "./known-tests.ts";
import { assignment, flatText, lines, type Doc } from "./layout.ts";

export function keepBody(
  draft: Draft,
  change: Change,
  loop: Loop,
  source: Source,
  elements: Term,
): void {
  const { file } = draft;
  const { callback, form } = loop;
  const names = new Map<string, string>();
  const targets = source.inputs.map(({ term, target, name }, input) => {
    const end =
      target &&
      (annotationOf(target) ? (target as NodeOf<"Identifier">).typeAnnotation!.start : target.end);
    const text = target
      ? file.text.slice(target.start, end).trim()
      : (name ?? draft.spell({ input, of: source }));
    if (!target || target.type === "Identifier") names.set(term.id, text);
    return text;
  });
  const pattern = targets.length === 1 ? targets[0]! : `[${targets.join(", ")}]`;
  const keepsIndexName = same(source.index, INDEX);
  const needsIndex =
    source.usesIndex || [...source.meanings.values()].some((meaning) => same(meaning, INDEX));
  if (needsIndex)
    names.set(
      INDEX.id,
      keepsIndexName ? loop.index!.name : draft.spell({ words: ["index", "position"] }),
    );

  const absorbed = [...source.absorbed, ...(loop.stepStatement ? [loop.stepStatement] : [])];
  for (const node of absorbed) change.remove(node);
  editBody(draft, change, loop, source, names, absorbed);
  if (source.usesIndex && !keepsIndexName)
    declareOffset(draft, change, loop, source, names, absorbed);

  const index = names.get(INDEX.id);
  const isStatement = !callback || (form === "forEach" && isPlainBlock(loop));
  if (isStatement) {
    const walked = draft.printer.print(index ? method(elements, "entries") : elements).doc;
    const head: Doc = [
      "for (const ",
      index ? `[${index}, ${pattern}]` : pattern,
      " of ",
      walked,
      ")",
    ];
    if (callback) {
      change.edit({ start: loop.node.start, end: loop.body.start }, [head, " "]);
      change.edit({ start: loop.body.end, end: rangeOf(file, loop.statement!).end }, "");
    } else change.edit(loop.head, [head], ...headParts(loop));
  } else replaceCallHead(draft, change, loop, elements, [pattern, ...(index ? [index] : [])]);

  const bound = source.inputs.flatMap(({ target }) => patternTargets(target ?? null));
  if (
    [...draft.printer.bindings].some(({ name }) =>
      bound.some((id) => id.type === "Identifier" && id.name === name),
    )
  )
    decline("an element's name hides its list");
  change.show(loop.statement ?? loop.node);
}

const headParts = ({ node }: Loop): Node[] =>
  node.type === "ForStatement"
    ? [node.init, node.test, node.update].filter((part) => part !== null)
    : node.type === "WhileStatement"
      ? [node.test]
      : [];

/** A callback whose block means the same as the body of a loop. */
function isPlainBlock({ callback, body }: Loop): boolean {
  const isOwn = (node: Node): boolean =>
    node.type === "ReturnStatement" || (node.type === "VariableDeclaration" && node.kind === "var");
  return (
    !callback!.async &&
    body.type === "BlockStatement" &&
    findAll(body, isOwn, isFunction).length === 0
  );
}

function replaceCallHead(
  draft: Draft,
  change: Change,
  loop: Loop,
  elements: Term,
  own: string[],
): void {
  const { file } = draft;
  const callback = loop.callback!;
  const view = methodCall(loop.node)!;
  const start = draft.printer.print(elements).doc;
  if (view.name === "from")
    change.edit({ start: loop.node.start, end: callback.start }, [start, ".map("], view.args[0]!);
  else
    change.edit(
      {
        start: loop.node.start,
        end:
          view.receiver.end +
          /^(\s*\))*/.exec(file.text.slice(view.receiver.end, callback.start))![0].length,
      },
      [start],
      view.receiver,
    );

  const parameters = [...(loop.accumulator ? [file.textOf(loop.accumulator)] : []), ...own].join(
    ", ",
  );
  const range = { start: callback.params[0]!.start, end: callback.params.at(-1)!.end };
  const isBare = !/\(\s*$/.test(file.text.slice(callback.start, range.start));
  change.edit(range, isBare ? `(${parameters})` : parameters);
}

/** Puts names in place of lookups, and takes out the tests that are now always the same. */
function editBody(
  draft: Draft,
  change: Change,
  loop: Loop,
  source: Source,
  names: Map<string, string>,
  absorbed: Node[],
): void {
  const { file } = draft;
  const gone = [...absorbed, ...loop.conditions];
  const isGone = (node: Node): boolean => gone.some((outer) => contains(outer, node));
  for (const [node, meaning] of source.meanings) {
    if (meaning.op === "literal" && !isGone(node))
      gone.push(...removeKnownTest(draft, change, node, meaning.value === true));
  }
  for (const [node, meaning] of source.meanings) {
    if (meaning.op === "literal" || isGone(node)) continue;
    const name = names.get(meaning.id) ?? decline("an element is destructured and fetched as well");
    const declared = file.scopes.lookUp(name, node);
    const isOwn =
      source.inputs.some(({ target }) => target && file.scopes.resolve(target) === declared) ||
      declared === loop.index;
    if (declared && !isOwn && contains(loop.body, declared.id)) decline(`${name} is shadowed`);
    const parent = file.parent(node)!;
    const outer =
      parent.type === "TSNonNullExpression" && node.type !== "Identifier" ? parent : node;
    const holder = file.parent(outer)!;
    const isShorthand =
      holder.type === "Property" &&
      !holder.computed &&
      holder.value === outer &&
      file.textOf(holder.key) === name;
    const isBracketed =
      outer.type === "BinaryExpression" &&
      /[^\w\])]\s*\($/.test(file.text.slice(outer.start - 3, outer.start)) &&
      file.text[outer.end] === ")";
    const range = isShorthand
      ? holder
      : isBracketed
        ? { start: outer.start - 1, end: outer.end + 1 }
        : outer;
    change.edit(range, name, node);
    gone.push(node);
  }
  for (const [binding, value] of loop.constants) {
    for (const { node } of stepsOf(loop).flatMap((step) =>
      file.scopes.referencesIn(binding, step),
    )) {
      if (isGone(node)) continue;
      if (value.op !== "member" && value.op !== "name") decline(`${binding.name} is still needed`);
      if (file.parent(node)?.type === "Property") decline(`${binding.name} is still needed`);
      change.edit(node, flatText(draft.printer.print(value).doc));
    }
  }
  if (loop.statements.every((statement) => isGone(statement))) decline("the body would be empty");
}

/** Works the old index out again, for the body's other uses of it. */
function declareOffset(
  draft: Draft,
  change: Change,
  loop: Loop,
  source: Source,
  names: Map<string, string>,
  absorbed: Node[],
): void {
  const isKept = (statement: Node): boolean =>
    !absorbed.includes(statement) &&
    !(
      statement.type === "VariableDeclaration" &&
      statement.declarations.every((part) => absorbed.includes(part))
    );
  const first = loop.statements.find(isKept);
  if (!first || loop.body.type !== "BlockStatement")
    decline("the body has no place for the offset");
  const offset = draft.printer.print(source.index, {
    ...OUTSIDE,
    names: new Map([[INDEX.id, word({ given: names.get(INDEX.id)! })]]),
  });
  const at = (draft.file.commentsAbove(first.start)[0] ?? first).start;
  change.edit({ start: at, end: at }, [
    lines([assignment(`const ${loop.index!.name}`, offset, draft.style), ""]),
  ]);
}
