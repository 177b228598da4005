import { decline } from "../decline.ts";
import {
  contains,
  isFunction,
  keyName,
  statementsOf,
  unwrap,
  walk,
  type FunctionNode,
  type Node,
  type NodeOf,
} from "../syntax/ast.ts";
import { targetsOf } from "../syntax/effects.ts";
import { initialValue, type Binding } from "../syntax/scopes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { numberOf } from "./match.ts";
import {
  cast,
  COMPUTED_KEY,
  KEY_SEPARATOR,
  literal,
  SPREAD_KEY,
  term,
  variable,
  type Op,
  type Term,
} from "./term.ts";

/** What the code around an expression knows about it. */
export interface Environment {
  /** The meaning of a whole node, such as `items[i]`. */
  node?(node: Node): Term | undefined;
  variable?(binding: Binding): Term | undefined;
  /** A chance to replace a property read or a call, as after a store. */
  access?(read: Term): Term;
  /** Performs an assignment that is certain to run, and gives its value. */
  assign?(node: Node): Term;
}

const GLOBAL_CONSTANTS = new Map<string, unknown>([
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["NaN", NaN],
  ["Number.POSITIVE_INFINITY", Infinity],
  ["Number.NEGATIVE_INFINITY", -Infinity],
  ["Number.MAX_VALUE", Number.MAX_VALUE],
  ["Number.MIN_VALUE", Number.MIN_VALUE],
  ["Number.MAX_SAFE_INTEGER", Number.MAX_SAFE_INTEGER],
  ["Number.MIN_SAFE_INTEGER", Number.MIN_SAFE_INTEGER],
]);

const MAX_DEPTH = 120;

export function readTerm(file: SourceFile, node: Node, environment: Environment = {}): Term {
  return new Reader(file, environment).read(node);
}

/** A term for any code at all, statements included, that knows only what the code reads. */
export function readSyntax(file: SourceFile, node: Node, environment: Environment): Term {
  return new Reader(file, environment).syntax(node);
}

class Reader {
  private readonly parameters = new Map<Binding, Term>();
  private depth = 0;
  private uncertain = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly environment: Environment,
  ) {}

  read(node: Node): Term {
    if (++this.depth > MAX_DEPTH) decline("an expression is nested too deeply");
    const result = this.environment.node?.(node) ?? this.readAnew(node);
    this.depth--;
    return result;
  }

  private readAnew(node: Node): Term {
    switch (node.type) {
      case "ChainExpression":
        return this.read(node.expression);
      case "TSNonNullExpression":
        return cast(this.read(node.expression), "!");
      case "TSAsExpression":
      case "TSTypeAssertion":
      case "TSSatisfiesExpression": {
        const keyword = node.type === "TSSatisfiesExpression" ? "satisfies" : "as";
        return cast(
          this.read(node.expression),
          ` ${keyword} ${this.file.textOf(node.typeAnnotation)}`,
        );
      }
      case "Literal":
        return "regex" in node ? this.syntax(node) : literal(node.value, node);
      case "ThisExpression":
        return variable("this", undefined, node);
      case "Identifier":
      case "JSXIdentifier": {
        const binding = this.file.scopes.resolve(node);
        if (!binding) return this.globalConstant(node) ?? variable(node.name, undefined, node);
        const known = this.parameters.get(binding) ?? this.environment.variable?.(binding);
        return known ?? variable(node.name, binding, node);
      }
      case "MemberExpression":
        return this.globalConstant(node) ?? this.member(node);
      case "CallExpression":
      case "NewExpression": {
        const op = node.type === "NewExpression" ? "new" : "call";
        const isOptional = node.type === "CallExpression" && node.optional;
        const made = this.compound(op, isOptional ? "?." : "", node, [
          node.callee,
          ...node.arguments,
        ]);
        return this.environment.access?.(made) ?? made;
      }
      case "UnaryExpression": {
        if (node.operator === "delete") return decline("the body deletes a property");
        const made = this.compound("unary", node.operator, node, [node.argument]);
        const number = numberOf(made.args[0]);
        if (node.operator === "void" && number !== undefined) return literal(undefined, node);
        const isSigned = number !== undefined && /^[-+]$/.test(node.operator) && !made.args[0]!.via;
        return isSigned ? literal(node.operator === "-" ? -number : number, node) : made;
      }
      case "BinaryExpression":
        if (node.left.type === "PrivateIdentifier") return this.syntax(node);
        return this.compound("binary", node.operator, node, [node.left, node.right]);
      case "LogicalExpression":
        return this.compound("logical", node.operator, node, [node.left, node.right], 1);
      case "ConditionalExpression": {
        // A source may have answered the test, as for `i > 0` in a walk over neighbours.
        const known = this.environment.node?.(node.test);
        if (known?.op === "literal")
          return this.read(known.value ? node.consequent : node.alternate);
        return this.compound(
          "conditional",
          "",
          node,
          [node.test, node.consequent, node.alternate],
          1,
        );
      }
      case "SpreadElement":
        return this.compound("spread", "", node, [node.argument]);
      case "AwaitExpression":
        return this.compound("syntax", "await", node, [node.argument]);
      case "TemplateLiteral": {
        const text = JSON.stringify(node.quasis.map(({ value }) => value.raw));
        return this.compound("syntax", text, node, node.expressions);
      }
      case "ArrayExpression":
        if (node.elements.includes(null)) return this.syntax(node);
        return this.compound("array", "", node, node.elements as Node[]);
      case "ObjectExpression":
        return this.object(node);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return this.lambda(node);
      case "AssignmentExpression":
      case "UpdateExpression":
        if (this.uncertain > 0 || !this.environment.assign) decline("an expression assigns");
        return this.environment.assign(node);
      default:
        return this.syntax(node);
    }
  }

  private globalConstant(node: Node): Term | undefined {
    const root = node.type === "MemberExpression" ? node.object : node;
    if (root.type !== "Identifier" || (root !== node && root.name !== "Number")) return undefined;
    const name = root === node ? root.name : `${root.name}.${keyName(node)}`;
    const isConstant = GLOBAL_CONSTANTS.has(name) && !this.file.scopes.resolve(root);
    return isConstant ? literal(GLOBAL_CONSTANTS.get(name), node) : undefined;
  }

  /** The parts from `certain` onwards may not be evaluated. */
  private compound(op: Op, name: string, node: Node, slots: Node[], certain = slots.length): Term {
    const args = slots.map((slot, index) => (index < certain ? this.read(slot) : this.maybe(slot)));
    return term(op, name, args, { node, slots });
  }

  private maybe(node: Node): Term {
    this.uncertain++;
    const result = this.read(node);
    this.uncertain--;
    return result;
  }

  private member(node: NodeOf<"MemberExpression">): Term {
    const object = this.read(node.object);
    const key = node.computed ? this.read(node.property) : literal(keyName(node));
    const slots = [node.object, node.computed ? node.property : undefined];
    const read = term("member", node.optional ? "?." : ".", [object, key], { node, slots });
    return this.environment.access?.(read) ?? read;
  }

  private object(node: NodeOf<"ObjectExpression">): Term {
    const keys: string[] = [];
    const slots: Node[] = [];
    for (const property of node.properties) {
      if (property.type === "SpreadElement") {
        keys.push(SPREAD_KEY);
        slots.push(property.argument);
      } else if (property.kind !== "init" || property.method) {
        return this.syntax(node);
      } else if (property.computed) {
        keys.push(COMPUTED_KEY, COMPUTED_KEY);
        slots.push(property.key, property.value);
      } else {
        const key = keyName(property)!;
        if (keys.includes(key) || [COMPUTED_KEY, SPREAD_KEY, "__proto__"].includes(key))
          return this.syntax(node);
        keys.push(key);
        slots.push(property.value);
      }
    }
    return this.compound("object", keys.join(KEY_SEPARATOR), node, slots);
  }

  private lambda(node: FunctionNode): Term {
    const result = resultOf(node);
    const bindings = node.params.map((parameter) => this.file.scopes.resolve(parameter));
    if (!result || node.async || node.generator || bindings.includes(undefined))
      return this.syntax(node);
    if (
      hasAssignment(result) ||
      (node.type !== "ArrowFunctionExpression" && /\bthis\b/.test(this.file.textOf(result)))
    ) {
      return this.syntax(node);
    }
    const parameters = (bindings as Binding[]).map((binding) => {
      const parameter = term("parameter", binding.name, [], {
        id: `parameter:${this.parameters.size}()`,
      });
      this.parameters.set(binding, parameter);
      return parameter;
    });
    const body = this.maybe(result);
    for (const binding of bindings) this.parameters.delete(binding!);
    const slots = [...parameters.map(() => undefined), result];
    return term("lambda", "", [...parameters, body], { node, slots });
  }

  syntax(root: Node): Term {
    const { scopes } = this.file;
    const isStatement = /Statement$|Declaration$/.test(root.type);
    const slots: Node[] = [];
    const assigned: Node[] = [];
    walk(root, (node) => {
      assigned.push(...targetsOf(node));
      if (node !== root && this.environment.node?.(node)) return !slots.push(node);
      const binding = scopes.isVariable(node) ? scopes.resolve(node) : undefined;
      if (binding && !contains(root, binding.id)) slots.push(node);
      return true;
    });
    const runsNow = (target: Node): boolean => {
      const owner = this.file.enclosingFunction(target);
      return !owner || !contains(root, owner);
    };
    if (!isStatement && assigned.some(runsNow)) decline("an expression assigns");
    slots.sort((a, b) => a.start - b.start);
    const gaps = [...slots, { start: root.end }].map(({ start }, index) =>
      this.file.text.slice(slots[index - 1]?.end ?? root.start, start),
    );
    return this.compound("syntax", JSON.stringify(gaps), root, slots, 0);
  }
}

function hasAssignment(root: Node): boolean {
  let found = false;
  walk(root, (node) => !(found ||= targetsOf(node).length > 0));
  return found;
}

/** The expression that a function returns, if that is all that it does. */
export function resultOf(node: Node): Node | undefined {
  if (!isFunction(node) || !node.body) return undefined;
  if (node.body.type !== "BlockStatement") return node.body;
  const [only, ...others] = statementsOf(node.body);
  const isSingle = only?.type === "ReturnStatement" && others.length === 0;
  return isSingle && only.argument ? only.argument : undefined;
}

/** Reads an expression with the file's constants that pass `follow` seen through. */
export function readThrough(
  file: SourceFile,
  node: Node,
  follow: (binding: Binding, value: Node) => boolean,
  known: Environment["variable"] = () => undefined,
): Term {
  const open = new Set<Binding>();
  const environment: Environment = {
    variable(binding) {
      const given = known(binding);
      const value = given || open.has(binding) ? undefined : initialValue(binding);
      // Looking for other assignments is the dearer check, so it comes last.
      const isFollowed = value && !isFunction(unwrap(value)) && follow(binding, value);
      if (!isFollowed || file.scopes.isReassigned(binding)) return given;
      open.add(binding);
      const result = readTerm(file, value, environment);
      open.delete(binding);
      return result;
    },
  };
  return readTerm(file, node, environment);
}
