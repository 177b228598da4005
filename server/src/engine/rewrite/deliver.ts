/** Puts the values that a loop computed where the loop left them. */
import type { Doc } from "prettier";
import { decline } from "../decline.ts";
import type { Pipeline } from "../loops/pipeline.ts";
import type { State, Variable } from "../loops/state.ts";
import { unpackedFields } from "../loops/unpacking.ts";
import { annotationOf, contains, keyName } from "../syntax/ast.ts";
import type { Node } from "../syntax/ast.ts";
import { isExported } from "../syntax/flow.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { array, object } from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import { Change } from "./change.ts";
import {
  admitsUndefined,
  hasUndefined,
  replaceTyped,
  replaceValue,
  requireSettledType,
  unasserted,
  writtenType,
} from "./declared-types.ts";
import type { Draft } from "./draft.ts";
import { assignment, returning } from "./layout.ts";
import { word } from "./print.ts";

export type Values = Map<State, Term>;

/** Statements just after the loop that belong to it, and the state that only they read. */
export interface Aftermath {
  following?: Node[];
  settled?: State[];
}

/** Delivers a value for each state that is read after the loop, in the order given. */
export function deliver(
  draft: Draft,
  pipeline: Pipeline,
  values: Values,
  { following = [], settled = [] }: Aftermath = {},
): Change {
  const { loop, variables } = pipeline;
  const valueOf = ({ states, isRecord, seed }: Variable): Term => {
    const parts = states.map(
      (state) =>
        values.get(state) ??
        (isUntouched(pipeline, state) ? state.seed : undefined) ??
        decline(`${state.name} is read after the loop`),
    );
    if (!isRecord) return parts[0]!;
    return seed!.op === "array"
      ? array(...parts)
      : object(states.map(({ field }, at) => [field!, parts[at]!]));
  };
  if (variables.some(({ states }) => states.some((state) => !state.seed && state.variable.binding)))
    decline("a variable's first value is not known");
  const live = variables.filter(({ states }) =>
    states.some((state) => state.isLive && !settled.includes(state)),
  );
  const order = [...values.keys()].map(({ variable }) => variable);
  live.sort((a, b) => order.indexOf(a) - order.indexOf(b));
  if (live.length === 0) decline("nothing uses the result");

  const change = new Change(draft);
  if (loop.statement) {
    for (const variable of live)
      requireSettledType(draft.file, following.at(-1) ?? loop.node, variable);
    removeInitialisers(draft, change, pipeline, live);
    return deliverVariables(
      draft,
      change,
      pipeline,
      live.map((variable) => [variable, valueOf(variable)]),
      following,
    );
  }
  const [result, ...others] = live as [Variable];
  if (result.binding || others.length > 0) decline("the callback changes something else");
  const { file } = draft;
  const parent = file.parent(loop.node)!;
  if (parent.type === "ExpressionStatement") decline("nothing uses the result");
  const field =
    result.isRecord && parent.type === "MemberExpression"
      ? result.states.find((state) => state.field === keyName(parent))
      : undefined;
  if (field)
    return replaceValue(
      draft,
      change,
      parent,
      values.get(field) ?? decline("the field is not computed"),
    );
  const unpacked = result.isRecord ? unpackedNames(file, loop.node, result) : undefined;
  if (!unpacked)
    return replaceTyped(draft, change, loop.node, valueOf(result), writtenType(pipeline, result));
  const { declaration, keyword, names } = unpacked;
  const statements = [...names].map(([state, name]) =>
    assignment(
      `${keyword} ${name}`,
      draft.print(values.get(state) ?? decline("the field is not computed")),
      draft.style,
    ),
  );
  return change.replaceStatement(declaration, statements);
}

/** Delivers the two halves of one call's result, as in `const [kept, dropped] = partition(…)`. */
export function deliverPair(
  draft: Draft,
  pipeline: Pipeline,
  states: [State, State],
  value: Term,
): Change {
  const { file } = draft;
  const { loop } = pipeline;
  const change = new Change(draft);
  const [first, second] = states.map(({ variable }) => variable) as [Variable, Variable];
  const unpacked =
    !loop.statement && first === second ? unpackedNames(file, loop.node, first) : undefined;
  const declare = (keyword: string, names: (string | undefined)[]): Doc[] => [
    assignment(`${keyword} [${names.join(", ")}]`, draft.print(value), draft.style),
  ];
  if (unpacked && first.states.length === 2 && pipeline.variables.length === 1) {
    return change.replaceStatement(
      unpacked.declaration,
      declare(
        unpacked.keyword,
        states.map((state) => unpacked.names.get(state)),
      ),
    );
  }
  if (first !== second) {
    const keywords = [first, second].map((variable) =>
      variable.isRecord || !variable.states[0]!.isLive
        ? undefined
        : keywordFor(file, pipeline, variable),
    );
    if (keywords.includes(undefined) || pipeline.variables.length > 2 || !loop.statement)
      decline("the two lists are not declared beside the loop");
    removeInitialisers(draft, change, pipeline, [first, second]);
    return change.replaceStatement(
      loop.statement,
      declare(
        keywords[0] === keywords[1]
          ? keywords[0]!
          : keywords.every((one) => /^(let|const)$/.test(one!))
            ? "let"
            : decline("the two lists are declared differently"),
        [first.name, second.name],
      ),
    );
  }
  if (first.seed!.op === "array" && first.states.length === 2 && states[0] === first.states[0]) {
    const whole: State = { ...states[0], field: undefined };
    const variable: Variable = Object.assign((whole.variable = { ...first }), {
      isRecord: false,
      states: [whole],
    });
    return deliver(
      draft,
      {
        ...pipeline,
        variables: pipeline.variables.map((other) => (other === first ? variable : other)),
      },
      new Map([[whole, value]]),
    );
  }
  const names = draft.defineAll(
    states.map(({ name }, at) => [name, at === 0 ? "matching" : "others"]),
    value,
  );
  return deliver(draft, pipeline, new Map(states.map((state, at) => [state, word(names[at]!)])));
}

function isUntouched({ body }: Pipeline, state: State): boolean {
  return !body.id.includes(state.term.id);
}

function unpackedNames(
  file: SourceFile,
  call: Node,
  { states }: Variable,
): { declaration: Node; keyword: string; names: Map<State, string> } | undefined {
  const unpacked = unpackedFields(file, call);
  if (!unpacked) return undefined;
  const named = [...unpacked.names].map(
    ([field, name]) =>
      [
        states.find((state) => state.field === field) ?? decline("the field is not computed"),
        name,
      ] as const,
  );
  return {
    declaration: unpacked.declaration,
    keyword: unpacked.declaration.kind,
    names: new Map(named),
  };
}

/** The initialiser's statement, if it is in the loop's own block. */
function initialisingStatement(
  file: SourceFile,
  { loop }: Pipeline,
  { initialiser }: Variable,
): Node | undefined {
  const holder = initialiser && file.parent(initialiser.node);
  const statement =
    holder && file.parent(holder)?.type === "ExportNamedDeclaration" ? file.parent(holder) : holder;
  return statement && file.parent(statement) === file.parent(loop.statement!)
    ? statement
    : undefined;
}

/** How to declare the variable at the loop's place; undefined if it has to be assigned instead. */
function keywordFor(file: SourceFile, pipeline: Pipeline, variable: Variable): string | undefined {
  const { binding, initialiser } = variable;
  if (
    !initialisingStatement(file, pipeline, variable) ||
    initialiser!.node.type !== "VariableDeclarator"
  )
    return undefined;
  const isWrittenElsewhere = file.scopes
    .references(binding!)
    .some((use) => use.writes && !use.declares && !contains(pipeline.loop.node, use));
  const keyword = binding!.kind === "var" ? "var" : isWrittenElsewhere ? "let" : "const";
  return isExported(file, binding!) ? `export ${keyword}` : keyword;
}

export function removeInitialisers(
  draft: Draft,
  change: Change,
  pipeline: Pipeline,
  live: Variable[],
): void {
  const { file } = draft;
  const { loop, variables } = pipeline;
  const initialisers = variables.flatMap(({ initialiser }) => initialiser?.node ?? []);
  for (const variable of variables) {
    const { binding, initialiser } = variable;
    if (!initialiser) decline(`${variable.name} comes from elsewhere`);
    const statement = initialisingStatement(file, pipeline, variable);
    const isUsedElsewhere = file.scopes
      .references(binding!)
      .some((use) => ![loop.node, ...initialisers].some((node) => contains(node, use)));
    const isDeclarator = initialiser.node.type === "VariableDeclarator";
    if (statement && (live.includes(variable) || !isUsedElsewhere || !isDeclarator))
      change.remove(isDeclarator ? initialiser.node : statement);
    else if (
      statement &&
      variables.some(
        (other) =>
          other !== variable &&
          file.scopes.referencesIn(other.binding!, initialiser.node).length > 0,
      )
    ) {
      decline("a seed would be left without the variable that it reads");
    }
  }
}

function deliverVariables(
  draft: Draft,
  change: Change,
  pipeline: Pipeline,
  results: [Variable, Term][],
  following: Node[],
): Change {
  const { file, style } = draft;
  const statement = pipeline.loop.statement!;
  const next = file.siblings(following.at(-1) ?? statement).after[0];
  const [[only, value]] = results as [[Variable, Term]];
  const declared = (variable: Variable): string | undefined => {
    const annotation = annotationOf(variable.binding!.id);
    const isCast = results.some(
      ([other, result]) => other === variable && result.casts?.at(-1)?.startsWith(" as"),
    );
    return annotation
      ? file.textOf(annotation)
      : isCast
        ? undefined
        : writtenType(pipeline, variable);
  };
  const isReturned =
    results.length === 1 &&
    next?.type === "ReturnStatement" &&
    file.scopes.resolve(next.argument) === only.binding &&
    keywordFor(file, pipeline, only) !== undefined &&
    (!declared(only) || !!file.enclosingFunction(next)?.returnType) &&
    file.scopes
      .references(only.binding!)
      .every((use) => use.end <= next.end && use.start >= only.initialiser!.node.start);
  if (isReturned) {
    return change.replaceStatement(
      statement,
      [
        returning(
          draft.print(admitsUndefined(file, next.argument!) ? unasserted(value) : value),
          style,
        ),
      ],
      ...following,
      next,
    );
  }
  const statements = results.map(([variable, result]) => {
    const keyword = keywordFor(file, pipeline, variable);
    if (!keyword && variable.binding!.kind === "const")
      decline(`${variable.name} is declared too far from the loop`);
    const annotation = annotationOf(variable.binding!.id);
    const type = declared(variable);
    const isOptional = annotation && results.length === 1 && hasUndefined(file, annotation);
    const target = keyword
      ? `${keyword} ${variable.name}${type ? `: ${type}` : ""}`
      : variable.name;
    if (!keyword) draft.printer.bindings.add(variable.binding!);
    return assignment(target, draft.print(isOptional ? unasserted(result) : result), style);
  });
  return change.replaceStatement(statement, statements, ...following);
}
