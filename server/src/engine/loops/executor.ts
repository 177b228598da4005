/** Runs statements on symbols. Each takes what comes after it as a function, so a test can run that twice. */
import { decline } from "../decline.ts";
import {
  isLoopStatement,
  methodCall,
  statementsOf,
  unwrap,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { purityOf } from "../syntax/effects.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asAppliedPush } from "../syntax/writes.ts";
import { simplify, truthOf } from "../terms/logic.ts";
import { compare, dereferences, numberOf } from "../terms/match.ts";
import {
  binary,
  literal,
  member,
  project,
  readsState,
  same,
  spread,
  UNDEFINED,
  type Term,
} from "../terms/term.ts";
import { Assignments } from "./assignments.ts";
import { Frame, UNSPLITTABLE, type Evaluation, type Setting } from "./frame.ts";
import type { Loop } from "./loop.ts";
import { nestedAppend } from "./nested.ts";
import { fork, path, type Path, type Tree } from "./paths.ts";
import type { Exits, Runner, Then } from "./runner.ts";
import { absorbSelfContained } from "./self-contained.ts";
import type { LoopState, Variable } from "./state.ts";

/** A body with more paths than this is declined, so the work stays bounded. */
const MAX_PATHS = 64;

export class Executor implements Runner {
  readonly modelledCalls = new Set<Node>();
  readonly evaluations: Evaluation[] = [];
  readonly assignments: Assignments;
  private paths = 0;
  private readonly setting: Setting;

  constructor(
    private readonly file: SourceFile,
    region: Node,
    meanings: ReadonlyMap<Node, Term>,
    { variables, scratch }: LoopState,
    /** The stand-in for an element outside the list, which must not be read from. */
    private readonly absent?: Term,
  ) {
    this.setting = {
      file,
      region,
      meanings,
      scratch,
      places: new Map(variables.flatMap((one) => (one.places ?? []).map((node) => [node, one]))),
      evaluations: this.evaluations,
      variables: new Map(
        variables.flatMap((variable) => (variable.binding ? [[variable.binding, variable]] : [])),
      ),
      assign: (frame, node) => this.assignments.assignInline(frame, node),
    };
    this.assignments = new Assignments(
      this,
      this.setting,
      variables.flatMap(({ states }) => states),
    );
  }

  seeThrough(meaningOf: (call: Term) => Term | undefined): void {
    this.setting.seeThrough = meaningOf;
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
    if (frame.leaksRecord) decline(UNSPLITTABLE);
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
    // `!seen.has(key) && seen.add(key)`
    if (
      node.type === "LogicalExpression" &&
      node.operator === "&&" &&
      node.left.type === "UnaryExpression" &&
      methodCall(node.right)?.name === "add"
    ) {
      return this.branch(
        frame,
        frame.read(node.left),
        (at) => this.giveBack(at, node.right, exits),
        (at) => exits.onReturn(at, literal(false)),
      );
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
        if (
          exits.returnedAfter &&
          this.file.scopes.resolve(statement.argument) === exits.returnedAfter
        )
          return this.leaf(frame, "break");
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
    // `(a < b ? -1 : 1) < 0`, as a comparator gives it.
    if (
      isOpen &&
      test.op === "binary" &&
      first.op === "conditional" &&
      numberOf(second) === 0 &&
      /^[<>]=?$/.test(test.name)
    ) {
      const [choice, ...values] = first.args as [Term, Term, Term];
      const [ifSo, ifNot] = values.map((value): Then => {
        const number = numberOf(value);
        const outcome =
          number === undefined
            ? binary(value, test.name, second)
            : literal(compare(number, test.name, 0));
        return (at) => this.branch(at, outcome, yes, no);
      });
      return this.branch(frame, choice, ifSo!, ifNot!);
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
    return fork(test, yes(frame.answer(test, true)), no(other.answer(test, false)));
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
      case "UpdateExpression":
        return this.assignments.perform(frame, node, then);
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
    const pushed = view && asAppliedPush(view);
    if (pushed) {
      this.modelledCalls.add(node);
      return this.assignments.append(
        frame,
        frame.read(pushed.target),
        [spread(frame.read(pushed.items))],
        then,
      );
    }
    const arity = { push: view?.args.length, add: 1, set: 2 }[view?.name ?? ""];
    if (!view || !arity || arity !== view.args.length) return this.performOther(frame, node, then);
    this.modelledCalls.add(node);
    return this.choose(frame, frame.read(view.receiver), (at, target) => {
      const args = view.args.map((arg) => at.read(arg));
      if (view.name === "push") return this.assignments.append(at, target, args, then);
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
    return this.assignments.append(frame, frame.current(state), [spread(items)], then);
  }
}

/** Whether a chain of `&&` and `||` has an operand whose answer is known. */
function hasKnownPart(test: Term, isAtEdge: boolean): boolean {
  if (test.op === "logical" || (test.op === "unary" && test.name === "!"))
    return test.args.some((part) => hasKnownPart(part, isAtEdge));
  return isAtEdge || typeof test.value === "boolean";
}
