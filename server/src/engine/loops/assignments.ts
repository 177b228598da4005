import { decline } from "../decline.ts";
import { typeOf } from "../evidence/infer.ts";
import { isAnonymousFunction, keyName, unwrap, type Node, type NodeOf } from "../syntax/ast.ts";
import type { Binding } from "../syntax/scopes.ts";
import { asMethod, asStatic, isEmptyArray } from "../terms/match.ts";
import {
  array,
  binary,
  COMPUTED_KEY,
  fieldsOf,
  keysOf,
  literal,
  ONE,
  readsState,
  same,
  someTerm,
  spread,
  SPREAD_KEY,
  substitute,
  type Term,
} from "../terms/term.ts";
import { Frame, UNSPLITTABLE, type Setting } from "./frame.ts";
import type { Tree } from "./paths.ts";
import type { Runner, Then } from "./runner.ts";
import type { State, Variable } from "./state.ts";

/** How a body changes its state, its temporaries and other objects. */
export class Assignments {
  /** Lists that are joined on with `concat`. */
  readonly concatenated: Term[] = [];
  /** Some step copies a whole accumulator. */
  copies = false;

  constructor(
    private readonly executor: Runner,
    private readonly setting: Setting,
    private readonly states: State[],
  ) {}

  /** Runs an assignment or update whose value is not used. */
  perform(frame: Frame, node: Node, then: Then): Tree {
    if (node.type === "AssignmentExpression" && node.left.type.endsWith("Pattern"))
      return this.unpack(frame, node.left, unwrap(node.right), then);
    const { target, value } = this.assignment(frame, node);
    return this.assign(frame, target, value, then);
  }

  private unpack(frame: Frame, pattern: Node, given: Node, then: Then): Tree {
    if (given.type === "ConditionalExpression") {
      const arm =
        (chosen: Node) =>
        (at: Frame): Tree =>
          this.unpack(at, pattern, unwrap(chosen), then);
      return this.executor.branch(
        frame,
        frame.read(given.test),
        arm(given.consequent),
        arm(given.alternate),
      );
    }
    return partsOfAssignment(frame, pattern, given).reduceRight<Then>(
      (rest, { target, value }) =>
        (at) =>
          this.assign(at, target, value, rest),
      then,
    )(frame);
  }

  private assign(frame: Frame, target: Node, value: Term, then: Then): Tree {
    const variable = this.variableNamed(target);
    if (variable) return this.assignVariable(frame, variable, value, then);
    const field = this.fieldNamed(target);
    if (field) return this.assignState(frame, field, value, then);
    this.store(frame, target, value);
    return then(frame);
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

  assignInline(frame: Frame, node: Node): Term {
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
    const binding = this.setting.file.scopes.resolve(target);
    return binding ? this.setting.variables.get(binding) : this.setting.places.get(target);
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
    const binding: Binding | undefined = this.setting.file.scopes.resolve(target);
    if (!binding || !frame.isLocal(binding)) decline("the body assigns to something else");
    if (this.setting.scratch.includes(binding) && !frame.locals.has(binding))
      this.executor.declare(frame, target, value, "const");
    else frame.locals.set(binding, value);
  }

  assignVariable(frame: Frame, variable: Variable, value: Term, then: Then): Tree {
    if (!variable.isRecord) return this.assignState(frame, variable.states[0]!, value, then);
    return this.executor.choose(frame, value, (at, record) => {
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
      return this.executor.branch(frame, first, arm(second), arm(third));
    if (value.op === "logical" && readsState(value)) {
      const test = value.name === "??" ? binary(first, "!=", literal(null)) : first;
      const isFlag =
        !readsState(first) &&
        typeOf(this.setting.file, first).kind === "boolean" &&
        value.name !== "??";
      const kept = arm(isFlag ? literal(value.name === "||") : first);
      return value.name === "&&"
        ? this.executor.branch(frame, test, arm(second), kept)
        : this.executor.branch(frame, test, kept, arm(second));
    }
    const held = frame.current(state);
    const merged = mergedEntry(value, held);
    const named = merged?.value ?? value;
    if (!named.via && isAnonymousFunction(named.node)) decline("a function would lose its name");
    if (merged) {
      this.copies ||= !same(asStatic(value, "Object", "assign")?.args[0], held);
      if (value.op === "call" && value.node) this.executor.modelledCalls.add(value.node);
      frame.effects.push({ kind: "store", target: held, ...merged });
      return then(frame);
    }
    const joined = asMethod(value, "concat");
    if (joined && same(joined.receiver, held) && isEmptyArray(state.seed)) {
      this.copies = true;
      const items = joined.args.flatMap((arg) =>
        arg.op === "array" && !arg.via ? arg.args : [spread(arg)],
      );
      if (joined.args.some(({ op }) => op === "spread")) decline("concat is given a spread");
      this.concatenated.push(...joined.args.filter((arg) => arg.op !== "array" || arg.via));
      frame.states.set(state, array(spread(held), ...items));
    } else {
      this.copies ||=
        value.op === "array" && !!value.node && someTerm(value, (part) => same(part, spread(held)));
      frame.states.set(state, value);
    }
    return then(frame);
  }
}

/** `[a, b] = [x, y]` and `({ a, b } = { a: x, b: y })` as single assignments, with every value read first. */
function partsOfAssignment(frame: Frame, left: Node, right: Node): { target: Node; value: Term }[] {
  const targets: [string | undefined, Node | null][] =
    left.type === "ArrayPattern"
      ? left.elements.map((element, at) => [String(at), element])
      : (left as NodeOf<"ObjectPattern">).properties.map((property) => [
          keyName(property),
          property.type === "Property" ? property.value : null,
        ]);
  const isLiteral = right.type === left.type.replace("Pattern", "Expression");
  const values = isLiteral ? fieldsOf(frame.read(right)) : undefined;
  if (values?.size !== targets.length) return decline("the body unpacks into its variables");
  return targets.map(([key, target]) => {
    const value = key === undefined ? undefined : values.get(key);
    return value && target?.type === "Identifier"
      ? { target, value }
      : decline("the body unpacks into its variables");
  });
}

/** The entry that `{ ...table, [key]: value }` or `Object.assign(table, { [key]: value })` adds. */
function mergedEntry(merge: Term, table: Term): { key: Term; value: Term } | undefined {
  const hasKeys = (record: Term | undefined, ...keys: string[]): boolean =>
    record?.op === "object" && keysOf(record).join() === keys.join();
  const parts = asStatic(merge, "Object", "assign")?.args ?? [];
  const [base, entry, ...others] = hasKeys(parts[0]) ? parts.slice(1) : parts;
  const [held, key, value] = hasKeys(merge, SPREAD_KEY, COMPUTED_KEY, COMPUTED_KEY)
    ? merge.args
    : hasKeys(entry, COMPUTED_KEY, COMPUTED_KEY) && others.length === 0
      ? [base, ...entry!.args]
      : [];
  return same(held, table) ? { key: key!, value: value! } : undefined;
}
