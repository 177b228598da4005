/**
 * Proves that a function of the project's does what a helper does: fixing its body has to leave
 * nothing but a call of that helper, and the fix's caveats say how the two differ.
 */
import { analyze } from "./analyze.ts";
import { attempt, decline } from "./decline.ts";
import { isHelper, isHelperName } from "./judge/helper-bodies.ts";
import { HELPER_NAMES } from "./libraries/helpers.ts";
import { TOLERATED } from "./libraries/own.ts";
import { isPastedHelper } from "./libraries/pasted.ts";
import type { Operation } from "./libraries/spelling.ts";
import { guardsOf, isResultForNone } from "./own-guards.ts";
import { applyEdits } from "./rewrite/edits.ts";
import {
  annotationOf,
  contains,
  findAll,
  isFunction,
  methodCall,
  statementsOf,
  type FunctionNode,
  type Node,
} from "./syntax/ast.ts";
import { parseFile } from "./syntax/parse.ts";
import { SourceFile } from "./syntax/source-file.ts";
import { asCopy, asMethod, asStatic } from "./terms/match.ts";
import { readTerm } from "./terms/read.ts";
import { same, type Term } from "./terms/term.ts";
import type { CaveatId, OwnFunction, Parser } from "./types.ts";

export interface Proven extends OwnFunction {
  /** It can be called as soon as any code of its file runs. */
  isReady: boolean;
}

const DECLARED_NAME = /\b(?:function|const) +([\w$]+)/g;

/** False only for text that has no such function. It needs no parse. */
export function mayHaveOwnFunctions(text: string): boolean {
  for (const found of text.matchAll(DECLARED_NAME)) {
    const opening = text.slice(found.index + found[0].length, found.index + found[0].length + 12);
    if (/^\s*([(<]|= *([(<]|function))/.test(opening) && isHelperName(found[1]!)) return true;
  }
  return false;
}

export function ownFunctionsIn(file: SourceFile, parser: Parser): Proven[] {
  return file.program.body.flatMap((statement, at) => {
    const declared =
      statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    const holders: Node[] =
      declared?.type === "VariableDeclaration" ? declared.declarations : declared ? [declared] : [];
    return holders.flatMap((holder) => {
      const node = holder.type === "VariableDeclarator" ? holder.init : holder;
      const binding = "id" in holder ? file.scopes.resolve(holder.id as Node) : undefined;
      if (
        !isFunction(node) ||
        !binding ||
        !isHelper(file, node) ||
        file.scopes.isReassigned(binding)
      )
        return [];
      // A helper that a fix has pasted is known as such.
      if (
        HELPER_NAMES.some(
          (name) => binding.name.startsWith(name) && isPastedHelper(file, name, node),
        )
      )
        return [];
      const proof = attempt(() => prove(file, node, parser));
      const isReady = node === holder || !file.program.body.slice(0, at).some(runsCode);
      return proof ? { ...proof, name: binding.name, isReady } : [];
    });
  });
}

/** Whether a top-level statement calls anything, other than to import it. */
export function runsCode(statement: Node): boolean {
  const isCall = (node: Node): boolean =>
    /^(Await|TaggedTemplate)Expression$|^Decorator$/.test(node.type) ||
    ((node.type === "CallExpression" || node.type === "NewExpression") &&
      !(
        node.callee.type === "Identifier" &&
        /^(require|Set|Map|WeakMap|RegExp|Symbol)$/.test(node.callee.name)
      ) &&
      methodCall(node)?.name !== "freeze");
  return findAll(statement, isCall, isFunction).length > 0;
}

function prove(file: SourceFile, node: FunctionNode, parser: Parser): Omit<OwnFunction, "name"> {
  const { body, params, typeParameters, returnType } = node;
  const names = params
    .map((one) => (one.type === "AssignmentPattern" ? one.left : one))
    .map((one) => (one.type === "Identifier" ? one.name : decline("a parameter has no name")));
  const isOuter = (use: Node): boolean => {
    const binding = file.scopes.isVariable(use) ? file.scopes.resolve(use) : undefined;
    return use.type === "ThisExpression" || (!!binding && !contains(node, binding.id));
  };
  if (!body || node.async || node.generator || findAll(body, isOuter).length > 0)
    decline("it does not stand alone");
  const guards = guardsOf(file, body, names);
  const code =
    body.type === "BlockStatement"
      ? `{${file.text.slice(guards.end, body.end)}`
      : `{ return ${file.textOf(body)}; }`;
  const signature = `${typeParameters ? file.textOf(typeParameters) : ""}(${params.map((one) => file.textOf(one)).join(", ")})${returnType ? file.textOf(returnType) : ""}`;
  const { call, differs } = afterFix(
    `export function subject${signature} ${code}\n`,
    file.isTypeScript,
    parser,
  );
  const { operation, passesIndex } = operationOf(call, names);
  const isTolerated = (id: CaveatId): boolean =>
    id === "not-array" ||
    (id === "empty" && (operation === "zip" || guards.whenEmpty.length > 0)) ||
    !!TOLERATED[operation]?.includes(id);
  if (!TOLERATED[operation] || !differs.every(isTolerated)) decline("it differs on ordinary data");
  const isSized = /^(chunk|chunkString|eachCons)$/.test(operation);
  if (
    (guards.testsSize && !isSized) ||
    !guards.whenEmpty.every((value) => isResultForNone(operation, value))
  )
    decline("a guard gives something else");
  const listType = annotationOf(params[0]);
  const isGeneric = !!typeParameters || /^(sum|min|max|chunkString)$/.test(operation);
  if (file.isTypeScript && !isGeneric) decline("its signature is for one type only");
  const keyType = annotationOf(params.at(-1));
  return {
    operation,
    differs,
    passesIndex,
    takesOnlyNumbers: !!keyType && /\bnumber(\[\]|>)?$/.test(file.textOf(keyType)),
    takesOnlyMutable:
      !!listType && !/readonly|Iterable|ArrayLike|string/i.test(file.textOf(listType)),
  };
}

/** What the function returns once its one finding is fixed. */
function afterFix(
  text: string,
  isTypeScript: boolean,
  parser: Parser,
): { call: Term; differs: CaveatId[] } {
  const filename = isTypeScript ? "own.ts" : "own.mjs";
  const { findings } = analyze(text, {
    filename,
    parser,
    library: "inline",
    ignoresTaste: true,
    surroundings: { dependencies: [], moduleSystem: "esm", ecmaVersion: 2022 },
  });
  const [finding] = findings;
  if (findings.length !== 1 || !finding!.fix || finding!.fix.safety === "repair")
    decline("it is no one idiom");
  const fixed = parseFile(applyEdits(text, finding!.fix.edits()), filename, parser);
  if (!(fixed instanceof SourceFile)) return decline("its rewrite does not parse");
  const statements = statementsOf(
    findAll(fixed.program.body[0]!, isFunction, isFunction).map(
      (one) => (one as FunctionNode).body!,
    )[0]!,
  );
  const last = statements.at(-1);
  const [only, ...others] = statements.slice(0, -1);
  const kept =
    only?.type === "VariableDeclaration" && only.declarations.length === 1
      ? only.declarations[0]
      : undefined;
  if (last?.type !== "ReturnStatement" || !last.argument || others.length > 0)
    return decline("it does more");
  const isKeptReturned =
    kept && fixed.scopes.resolve(kept.id) === fixed.scopes.resolve(last.argument);
  const result = only ? (isKeptReturned && kept.init) || decline("it does more") : last.argument;
  return { call: readTerm(fixed, result), differs: finding!.caveats.map(({ id }) => id) };
}

/** The call has to pass on the function's own parameters, and nothing else. */
function operationOf(
  call: Term,
  [first, second, ...rest]: string[],
): { operation: Operation; passesIndex: boolean } {
  const isParameter = (part: Term | undefined, name: string | undefined): boolean =>
    part?.op === "name" && part.name === name;
  const isList = (part: Term | undefined): boolean =>
    isParameter((part && asCopy(part)?.list) ?? part, first);
  /** How many of a lambda's parameters `value` hands to the second parameter. */
  const handedOn = (lambda: Term | undefined, value = lambda?.args.at(-1)): number => {
    const [callee, ...args] = lambda?.op === "lambda" && value!.op === "call" ? value!.args : [];
    return isParameter(callee, second) &&
      args.every((arg, at) => arg.op === "parameter" && same(arg, lambda!.args[at]))
      ? args.length
      : 0;
  };
  const pairs = asMethod(asStatic(call, "Object", "fromEntries")?.args[0], "map");
  const pair = pairs?.args[0]?.args.at(-1);
  const [callee, list, other, ...more] = call.op === "call" ? call.args : [];
  const isIndexing =
    isList(pairs?.receiver) && pair?.op === "array" && same(pair.args[1], pairs!.args[0]!.args[0]);
  const operation = isIndexing ? "indexBy" : (callee?.name as Operation);
  const handed = isIndexing ? handedOn(pairs!.args[0], pair.args[0]) : handedOn(other);
  const takesValue = /^(chunk|chunkString|zip|eachCons)$/.test(operation);
  const isPassedOn = /^(min|max|sum)$/.test(operation)
    ? !second && !other
    : takesValue
      ? isParameter(other, second)
      : handed > 0;
  if (!isPassedOn || rest.length + more.length > 0 || !(isIndexing || isList(list)))
    decline("it is no plain call");
  return { operation, passesIndex: handed > 1 };
}
