/** Runs a body on symbols, to learn the paths that one step can take. */
import { attempt, Decline, decline } from "../decline.ts";
import { typeOf } from "../evidence/infer.ts";
import { isLoopStatement, keyName, methodCall, statementsOf, unwrap } from "../syntax/ast.ts";
import type { FunctionNode, Node, NodeOf } from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import type { Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { simplify, truthOf } from "../terms/logic.ts";
import { asMethod, dereferences, isEmptyArray } from "../terms/match.ts";
import {
  array,
  binary,
  COMPUTED_KEY,
  INDEX,
  keysOf,
  literal,
  member,
  ONE,
  project,
  readsState,
  same,
  someTerm,
  spread,
  SPREAD_KEY,
  substitute,
  UNDEFINED,
} from "../terms/term.ts";
import type { Term } from "../terms/term.ts";
import { Frame, UNSPLITTABLE } from "./frame.ts";
import type { Setting } from "./frame.ts";
import type { Loop } from "./loop.ts";
import { nestedAppend } from "./nested.ts";
import { fork, isIdle, path, pathsOf, specialise, STOP } from "./paths.ts";
import type { Path, Tree } from "./paths.ts";
import { absorbSelfContained } from "./self-contained.ts";
import type { Source } from "./sources/source.ts";
import { stateOf } from "./state.ts";
import type { LoopState, State, Variable } from "./state.ts";

/** A body with more paths than this is declined, so the work stays bounded. */
const MAX_PATHS = 64;

export interface Body extends LoopState {
  tree: Tree;
  /** Calls such as `push` that are now part of the tree's updates and effects. */
  modelledCalls: Set<Node>;
  /** Some step copies the whole accumulator. */
  copies: boolean;
  /** Lists that a step joins on with `concat`, which also accepts a lone value. */
  concatenated: Term[];
}

type Then = (frame: Frame) => Tree;

/** What `return`, `continue` and `break` mean in the body being run. */
interface Exits {
  label?: string;
  skipped: readonly Node[];
  onReturn(frame: Frame, value: Term | undefined): Tree;
}

export function execute(loop: Loop, source: Source): Body {
  try {
    return executeWith(loop, source, stateOf(loop, source.absorbed, true));
  } catch (thrown) {
    if (!(thrown instanceof Decline) || thrown.reason !== UNSPLITTABLE) throw thrown;
    return executeWith(loop, source, stateOf(loop, source.absorbed, false));
  }
}

/** Whether the step at which `absent` lies outside the list does nothing, and does not throw. */
export function isIdleStep(
  loop: Loop,
  source: Source,
  absent: Term,
  standIn: Term = UNDEFINED,
  isLast = false,
): boolean {
  const meanings = new Map(
    [...source.meanings].map(([node, meaning]) => [
      node,
      same(meaning, absent) ? standIn : meaning,
    ]),
  );
  const inputs = source.inputs.map((input) =>
    same(input.term, absent) ? { ...input, term: standIn } : input,
  );
  const body = attempt(() =>
    executeWith(
      loop,
      { ...source, meanings, inputs },
      stateOf(loop, source.absorbed, false),
      standIn,
    ),
  );
  const tree = body && specialise(body.tree, {});
  return !!tree && (isIdle(tree) || (isLast && tree.id === STOP.id));
}

function executeWith(loop: Loop, source: Source, state: LoopState, absent?: Term): Body {
  const { file, form, callback } = loop;
  if (callback?.async && !absent) decline("the callback is asynchronous");
  const accumulator = state.variables.find(({ binding }) => !binding);
  const executor = new Executor(file, loop.node, source.meanings, state, absent);
  const frame = executor.start();
  for (const [binding, value] of loop.constants) frame.locals.set(binding, value);
  if (loop.index) frame.locals.set(loop.index, source.index);
  if (loop.counter?.inlineStep)
    frame.meanings = new Map([[loop.counter.inlineStep, INDEX], ...frame.meanings]);
  for (const { target, term: value } of source.inputs) {
    const binding = file.scopes.resolve(target);
    if (binding) frame.locals.set(binding, value);
    else if (target) executor.declare(frame, target, value, "const");
  }
  if (loop.accumulator) executor.bindAccumulator(frame, loop.accumulator, accumulator!);

  const next: Then = (last) => executor.leaf(last, "next");
  const onReturn: Exits["onReturn"] = (at, value = UNDEFINED) => {
    const stop: Then = (last) => executor.leaf(last, "return", literal(form === "some"));
    switch (form) {
      case "reduce":
        return executor.assignVariable(at, accumulator!, value, next);
      case "filter": {
        const element =
          source.inputs.find(({ target }) => target === loop.element)?.term ??
          decline("the element has no name");
        return executor.branch(
          at,
          value,
          (kept) => executor.append(kept, accumulator!.states[0]!.term, [element], next),
          next,
        );
      }
      case "some":
      case "findIndex":
        return executor.branch(at, value, stop, next);
      case "every":
        return executor.branch(at, value, next, stop);
      case "flatMap":
        return executor.choose(at, value, (last, items) =>
          isEmptyArray(items) ? next(last) : executor.leaf(last, "return", items),
        );
      default:
        return executor.leaf(at, "return", value);
    }
  };
  const exits: Exits = { label: loop.label, skipped: source.absorbed, onReturn };
  const runBody: Then = (at) =>
    form === "forEach" || !callback
      ? executor.runSteps(at, loop, exits)
      : executor.runFunction(at, callback, exits);
  const tree = loop.conditions.reduceRight<Then>(
    (rest, condition) => (at) =>
      executor.branch(at, at.read(condition), rest, (last) => executor.leaf(last, "break")),
    runBody,
  )(frame);
  const { modelledCalls, copies, concatenated } = executor;
  return { ...state, tree, modelledCalls, copies, concatenated };
}

/** The paths of a function of given values, each ending in `return`. */
export function executeFunction(file: SourceFile, callback: FunctionNode, args: Term[]): Tree {
  const executor = new Executor(file, callback, new Map(), { variables: [], scratch: [] });
  const frame = executor.start();
  for (const [at, parameter] of callback.params.entries()) {
    const binding = file.scopes.resolve(parameter);
    const value = args[at] ?? decline("the callback takes more arguments");
    if (binding) frame.locals.set(binding, value);
    else frame.declare(parameter, value, "const");
  }
  const onReturn: Exits["onReturn"] = (at, value = UNDEFINED) =>
    executor.choose(at, value, (last, result) => executor.leaf(last, "return", result));
  const tree = executor.runFunction(frame, callback, { skipped: [], onReturn });
  if (pathsOf(tree).some(({ effects }) => effects.length > 0))
    decline("the callback has an effect");
  return tree;
}

export class Executor {
  readonly modelledCalls = new Set<Node>();
  readonly concatenated: Term[] = [];
  copies = false;
  private paths = 0;
  private readonly setting: Setting;
  private readonly states: State[];

  constructor(
    private readonly file: SourceFile,
    region: Node,
    meanings: ReadonlyMap<Node, Term>,
    { variables, scratch }: LoopState,
    /** The stand-in for an element outside the list, which must not be read from. */
    private readonly absent?: Term,
  ) {
    this.states = variables.flatMap(({ states }) => states);
    this.setting = {
      file,
      region,
      meanings,
      scratch,
      variables: new Map(
        variables.flatMap((variable) => (variable.binding ? [[variable.binding, variable]] : [])),
      ),
      assign: (frame, node) => this.assignInline(frame, node),
    };
  }

  start(): Frame {
    return new Frame(this.setting);
  }

  bindAccumulator(frame: Frame, target: Node, variable: Variable): void {
    const binding = this.file.scopes.resolve(target);
    if (binding) this.setting.variables.set(binding, variable);
    else frame.declare(target, frame.valueOfVariable(variable), "const");
  }

  leaf(frame: Frame, exit: Path["exit"], value?: Term): Path {
    if (++this.paths > MAX_PATHS) decline("the body has too many branches");
    return path({ updates: frame.states, effects: frame.effects, exit, value });
  }

  /** Runs the body of a loop statement or forEach, whose value nothing uses. */
  runSteps(frame: Frame, loop: Loop, exits: Exits): Tree {
    const next: Then = (last) => this.leaf(last, "next");
    if (loop.form !== "forEach") return this.run(frame, loop.statements, exits, next);
    if (loop.body.type !== "BlockStatement") return this.perform(frame, loop.body, next);
    const onReturn: Exits["onReturn"] = (at, value) =>
      !value || value.op === "literal" ? next(at) : decline("forEach is given a value");
    return this.run(frame, loop.statements, { ...exits, onReturn }, next);
  }

  runFunction(frame: Frame, { body }: FunctionNode, exits: Exits): Tree {
    if (body!.type !== "BlockStatement") return this.giveBack(frame, body!, exits);
    return this.run(frame, statementsOf(body!), exits, (last) => exits.onReturn(last, undefined));
  }

  private giveBack(frame: Frame, expression: Node, exits: Exits): Tree {
    const node = unwrap(expression);
    if (node.type === "SequenceExpression") {
      const last: Then = (at) => this.giveBack(at, node.expressions.at(-1)!, exits);
      return this.performAll(frame, node.expressions.slice(0, -1), last);
    }
    if (node.type === "ConditionalExpression" && purityOf(this.file, node) === "effect") {
      const arm =
        (chosen: Node) =>
        (at: Frame): Tree =>
          this.giveBack(at, chosen, exits);
      return this.branch(frame, frame.read(node.test), arm(node.consequent), arm(node.alternate));
    }
    const view = methodCall(node);
    const isChained =
      view && /^(set|add)$/.test(view.name) && readsState(frame.read(view.receiver));
    if (isChained)
      return this.perform(frame, node, (at) => exits.onReturn(at, at.read(view.receiver)));
    return exits.onReturn(frame, frame.read(expression));
  }

  private run(frame: Frame, statements: readonly Node[], exits: Exits, then: Then, from = 0): Tree {
    const statement = statements[from];
    if (!statement) return then(frame);
    if (from > 200) decline("the body is too long");
    const rest: Then = (at) => this.run(at, statements, exits, then, from + 1);
    if (exits.skipped.includes(statement)) return rest(frame);
    if (statement.type === "VariableDeclaration") {
      if (statement.kind.includes("using")) decline("the body disposes of something");
      for (const declarator of statement.declarations) {
        if (exits.skipped.includes(declarator)) continue;
        if (!declarator.init && statement.kind === "var") continue;
        this.declare(
          frame,
          declarator.id,
          declarator.init ? frame.read(declarator.init) : UNDEFINED,
          statement.kind,
        );
      }
      return rest(frame);
    }
    const absorbed = absorbSelfContained(this.file, frame, statement);
    if (absorbed) {
      for (const call of absorbed) this.modelledCalls.add(call);
      return rest(frame);
    }
    switch (statement.type) {
      case "BlockStatement":
        return this.run(frame, statementsOf(statement), exits, rest);
      case "IfStatement": {
        const arm =
          (chosen: Node | null) =>
          (at: Frame): Tree =>
            chosen ? this.run(at, statementsOf(chosen), exits, rest) : rest(at);
        return this.branch(
          frame,
          frame.read(statement.test),
          arm(statement.consequent),
          arm(statement.alternate),
        );
      }
      case "ExpressionStatement":
        return this.perform(frame, statement.expression, rest);
      case "ReturnStatement":
        return statement.argument
          ? this.giveBack(frame, statement.argument, exits)
          : exits.onReturn(frame, undefined);
      case "ContinueStatement":
      case "BreakStatement":
        if (statement.label && statement.label.name !== exits.label)
          decline("a jump leaves an outer loop");
        return this.leaf(frame, statement.type === "BreakStatement" ? "break" : "next");
      default:
        return isLoopStatement(statement)
          ? this.nested(frame, statement, rest)
          : decline(`the body has a ${statement.type}`);
    }
  }

  declare(frame: Frame, target: Node, value: Term, keyword: string): void {
    if (this.absent) {
      const isUnpacked = target.type !== "Identifier" && same(value, this.absent);
      const hasEffect = value.node && purityOf(this.file, value.node) !== "pure";
      if (isUnpacked || hasEffect || dereferences(simplify(value, {}), this.absent))
        decline("the step at the edge does something");
    }
    frame.declare(target, value, keyword);
  }

  /** Tests that involve state are taken apart; any other test stays as the user wrote it. */
  branch(frame: Frame, test: Term, yes: Then, no: Then): Tree {
    const known = truthOf(this.absent ? simplify(test, {}) : test) ?? frame.answers.get(test.id);
    if (known !== undefined) return known ? yes(frame) : no(frame);
    const [first, second, third] = test.args as [Term, Term, Term];
    const isOpen = readsState(test) || (test.op === "logical" && hasKnownPart(test, !!this.absent));
    if (test.op === "unary" && test.name === "!" && (isOpen || !test.via))
      return this.branch(frame, first, no, yes);
    if (isOpen && test.op === "logical" && test.name !== "??") {
      const rest: Then = (at) => this.branch(at, second, yes, no);
      return test.name === "&&"
        ? this.branch(frame, first, rest, no)
        : this.branch(frame, first, yes, rest);
    }
    if (isOpen && test.op === "conditional") {
      return this.branch(
        frame,
        first,
        (at) => this.branch(at, second, yes, no),
        (at) => this.branch(at, third, yes, no),
      );
    }
    if (this.absent && dereferences(test, this.absent)) decline("the step at the edge throws");
    const other = frame.copy();
    frame.answers.set(test.id, true);
    other.answers.set(test.id, false);
    return fork(test, yes(frame), no(other));
  }

  /** Goes on with each value that a conditional expression can have. */
  choose(frame: Frame, value: Term, then: (frame: Frame, value: Term) => Tree): Tree {
    const [first, second, third] = value.args as [Term, Term, Term];
    const arm =
      (chosen: Term) =>
      (at: Frame): Tree =>
        this.choose(at, chosen, then);
    if (value.op === "conditional") return this.branch(frame, first, arm(second), arm(third));
    if (value.op === "member" && second.op === "conditional" && readsState(first)) {
      return this.choose(frame, second, (at, key) => then(at, project(member(first, key))));
    }
    return then(frame, value);
  }

  private performAll(frame: Frame, nodes: readonly Node[], then: Then): Tree {
    const [first, ...rest] = nodes;
    return first
      ? this.perform(frame, first, (at) => this.performAll(at, rest, then))
      : then(frame);
  }

  /** Runs an expression for its effect. */
  private perform(frame: Frame, expression: Node, then: Then): Tree {
    const node = unwrap(expression);
    const arm =
      (chosen: Node) =>
      (at: Frame): Tree =>
        this.perform(at, chosen, then);
    switch (node.type) {
      case "SequenceExpression":
        return this.performAll(frame, node.expressions, then);
      case "ConditionalExpression":
        return this.branch(frame, frame.read(node.test), arm(node.consequent), arm(node.alternate));
      case "LogicalExpression": {
        const left = frame.read(node.left);
        const test = node.operator === "??" ? binary(left, "!=", literal(null)) : left;
        return node.operator === "&&"
          ? this.branch(frame, test, arm(node.right), then)
          : this.branch(frame, test, then, arm(node.right));
      }
      case "AssignmentExpression":
      case "UpdateExpression": {
        const { target, value } = this.assignment(frame, node);
        const variable = this.variableNamed(target);
        if (variable) return this.assignVariable(frame, variable, value, then);
        const field = this.fieldNamed(target);
        if (field) return this.assignState(frame, field, value, then);
        this.store(frame, target, value);
        return then(frame);
      }
      case "CallExpression":
        return this.performCall(frame, node, then);
      default:
        return this.performOther(frame, node, then);
    }
  }

  private performOther(frame: Frame, node: Node, then: Then): Tree {
    const value = frame.read(node);
    if (value.op !== "literal") frame.effects.push({ kind: "run", value });
    return then(frame);
  }

  private performCall(frame: Frame, node: NodeOf<"CallExpression">, then: Then): Tree {
    const view = methodCall(node);
    if (view?.name === "forEach") return this.nested(frame, node, then);
    const arity = { push: view?.args.length, add: 1, set: 2 }[view?.name ?? ""];
    if (!view || !arity || arity !== view.args.length) return this.performOther(frame, node, then);
    this.modelledCalls.add(node);
    return this.choose(frame, frame.read(view.receiver), (at, target) => {
      const args = view.args.map((arg) => at.read(arg));
      if (view.name === "push") return this.append(at, target, args, then);
      const [first, second] = args as [Term, Term?];
      at.effects.push(
        second
          ? { kind: "store", target, key: first, value: second }
          : { kind: "add", target, value: first },
      );
      return then(at);
    });
  }

  private nested(frame: Frame, node: Node, then: Then): Tree {
    const { state, items } = nestedAppend(this.file, this, frame, node);
    if (node.type === "CallExpression") this.modelledCalls.add(node);
    return this.append(frame, frame.current(state), [spread(items)], then);
  }

  append(frame: Frame, target: Term, values: Term[], then: Then): Tree {
    const isHeld = (held: Term): boolean =>
      held === target || (readsState(held) && same(held, target));
    const holder = this.states.find((state) => isHeld(frame.current(state)));
    if (!holder || (target.op !== "state" && target.op !== "array")) {
      for (const value of values) frame.effects.push({ kind: "append", target, value });
      return then(frame);
    }
    const longer =
      target.op === "array" ? array(...target.args, ...values) : array(spread(target), ...values);
    // Whatever else holds this very list sees it grow too.
    const grow = (held: Term): Term =>
      substitute(held, (part) => (isHeld(part) ? longer : part.op === "array" ? undefined : part));
    for (const [state, held] of frame.states) frame.states.set(state, grow(held));
    frame.states.set(holder, longer);
    return then(frame);
  }

  private assignment(frame: Frame, node: Node): { target: Node; value: Term } {
    if (node.type === "UpdateExpression") {
      return {
        target: unwrap(node.argument),
        value: binary(frame.read(node.argument), node.operator[0]!, ONE),
      };
    }
    const { left, operator, right } = node as NodeOf<"AssignmentExpression">;
    if (operator === "=") return { target: unwrap(left), value: frame.read(right) };
    return {
      target: unwrap(left),
      value: binary(frame.read(left), operator.slice(0, -1), frame.read(right)),
    };
  }

  private assignInline(frame: Frame, node: Node): Term {
    if (node.type === "UpdateExpression" && !node.prefix) decline("an expression assigns");
    const { target, value } = this.assignment(frame, node);
    const variable = this.variableNamed(target);
    const field = this.fieldNamed(target);
    if (variable) frame.setVariable(variable, value);
    else if (field) frame.states.set(field, value);
    else this.store(frame, target, value);
    return target.type === "Identifier" ? frame.read(target) : value;
  }

  private variableNamed(target: Node): Variable | undefined {
    const binding = this.file.scopes.resolve(target);
    return binding && this.setting.variables.get(binding);
  }

  private fieldNamed(target: Node): State | undefined {
    const record =
      target.type === "MemberExpression" ? this.variableNamed(unwrap(target.object)) : undefined;
    if (!record?.isRecord) return undefined;
    return record.states.find(({ field }) => field === keyName(target)) ?? decline(UNSPLITTABLE);
  }

  private store(frame: Frame, target: Node, value: Term): void {
    if (target.type === "MemberExpression") {
      const key = target.computed ? frame.read(target.property) : literal(keyName(target));
      frame.effects.push({ kind: "store", target: frame.read(target.object), key, value });
      return;
    }
    const binding: Binding | undefined = this.file.scopes.resolve(target);
    if (!binding || !frame.isLocal(binding)) decline("the body assigns to something else");
    if (this.setting.scratch.includes(binding) && !frame.locals.has(binding))
      this.declare(frame, target, value, "const");
    else frame.locals.set(binding, value);
  }

  assignVariable(frame: Frame, variable: Variable, value: Term, then: Then): Tree {
    if (!variable.isRecord) return this.assignState(frame, variable.states[0]!, value, then);
    return this.choose(frame, value, (at, record) => {
      const before = new Map(variable.states.map((state) => [state, at.current(state)]));
      at.setVariable(variable, record);
      const updates = variable.states.map((state) => [state, at.current(state)] as const);
      for (const [state, held] of before) at.states.set(state, held);
      return updates.reduceRight<Then>(
        (rest, [state, next]) =>
          (later) =>
            this.assignState(later, state, next, rest),
        then,
      )(at);
    });
  }

  /** A choice that involves state is a fork like any other, and a copy with one more item an append. */
  private assignState(frame: Frame, state: State, value: Term, then: Then): Tree {
    const [first, second, third] = value.args as [Term, Term, Term];
    const arm =
      (chosen: Term) =>
      (at: Frame): Tree =>
        this.assignState(at, state, chosen, then);
    if (value.op === "conditional" && readsState(value))
      return this.branch(frame, first, arm(second), arm(third));
    if (value.op === "logical" && readsState(value)) {
      const test = value.name === "??" ? binary(first, "!=", literal(null)) : first;
      const isFlag =
        !readsState(first) && typeOf(this.file, first).kind === "boolean" && value.name !== "??";
      const kept = arm(isFlag ? literal(value.name === "||") : first);
      return value.name === "&&"
        ? this.branch(frame, test, arm(second), kept)
        : this.branch(frame, test, kept, arm(second));
    }
    const held = frame.current(state);
    const joined = asMethod(value, "concat");
    if (joined && same(joined.receiver, held) && isEmptyArray(state.seed)) {
      this.copies = true;
      const items = joined.args.flatMap((arg) =>
        arg.op === "array" && !arg.via ? arg.args : [spread(arg)],
      );
      if (joined.args.some(({ op }) => op === "spread")) decline("concat is given a spread");
      this.concatenated.push(...joined.args.filter((arg) => arg.op !== "array" || arg.via));
      frame.states.set(state, array(spread(held), ...items));
    } else if (
      value.op === "object" &&
      keysOf(value).join() === [SPREAD_KEY, COMPUTED_KEY, COMPUTED_KEY].join() &&
      same(first, held)
    ) {
      this.copies = true;
      frame.effects.push({ kind: "store", target: held, key: second, value: third });
    } else {
      this.copies ||=
        value.op === "array" && !!value.node && someTerm(value, (part) => same(part, spread(held)));
      frame.states.set(state, value);
    }
    return then(frame);
  }
}

/** Whether a chain of `&&` and `||` has an operand whose answer is known. */
function hasKnownPart(test: Term, isAtEdge: boolean): boolean {
  if (test.op === "logical" || (test.op === "unary" && test.name === "!"))
    return test.args.some((part) => hasKnownPart(part, isAtEdge));
  return isAtEdge || typeof test.value === "boolean";
}
