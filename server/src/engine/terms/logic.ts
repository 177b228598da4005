import { asEquality, asPresenceTest, compare, numberOf, operands } from "./match.ts";
import {
  binary,
  FALSE,
  literal,
  project,
  same,
  term,
  TRUE,
  unary,
  UNDEFINED,
  type Term,
} from "./term.ts";

const OPPOSITE: Record<string, string> = { "===": "!==", "!==": "===", "==": "!=", "!=": "==" };
const OPPOSITE_ORDER: Record<string, string> = { "<": ">=", ">=": "<", ">": "<=", "<=": ">" };

/**
 * The negation of a test. `!(a < b)` becomes `a >= b` only where `isOrdered` says that neither
 * side can be NaN.
 */
export function not(test: Term, isOrdered?: (sides: readonly Term[]) => boolean): Term {
  if (test.op === "literal") return test.value ? FALSE : TRUE;
  if (test.via) return unary("!", test);
  if (test.op === "unary" && test.name === "!") return test.args[0]!;
  const [left, right] = test.args as [Term, Term];
  if (test.op === "binary") {
    const isTotal = isOrdered?.(test.args);
    const opposite = OPPOSITE[test.name] ?? (isTotal ? OPPOSITE_ORDER[test.name] : undefined);
    if (opposite) return binary(left, opposite, right);
  }
  if (operands(test, "&&", "||")) {
    const parts = [not(left, isOrdered), not(right, isOrdered)] as const;
    const gainsBangs = parts.every((part) => part.op === "unary" && part.name === "!");
    if (test.name === "||" || !gainsBangs)
      return binary(parts[0], test.name === "&&" ? "||" : "&&", parts[1]);
  }
  return unary("!", test);
}

export function and(...tests: Term[]): Term {
  if (tests.some((test) => same(test, FALSE))) return FALSE;
  const [first = TRUE, ...rest] = tests.filter((test) => !same(test, TRUE));
  return rest.reduce((all, test) => binary(all, "&&", test), first);
}

export function or(...tests: Term[]): Term {
  if (tests.some((test) => same(test, TRUE))) return TRUE;
  const [first = FALSE, ...rest] = tests.filter((test) => !same(test, FALSE));
  return rest.reduce((any, test) => binary(any, "||", test), first);
}

/** A test, and how it came out. */
export interface Fact {
  test: Term;
  holds: boolean;
}

/** What has to be so for this operand of `&&`, `||`, `??` or `?:` to be evaluated. */
export function factBefore({ op, name, args }: Term, at: number): Fact | undefined {
  if (at === 0 || (op !== "logical" && op !== "conditional")) return undefined;
  if (name === "??") return { test: binary(args[0]!, "==", literal(null)), holds: true };
  return { test: args[0]!, holds: op === "conditional" ? at === 1 : name === "&&" };
}

/** Assumptions under which a term is simplified. */
export interface World {
  /** What a part is known to equal. */
  value?(part: Term): Term | undefined;
  /** Whether a part is known to be truthy, and so not null or undefined. */
  isTruthy?(part: Term): boolean;
  /** Whether a part is known not to be null or undefined. */
  isPresent?(part: Term): boolean;
}

/** Whether a simplified term is truthy; undefined when that depends on the data. */
export function truthOf(value: Term, world: World = {}): boolean | undefined {
  if (value.op === "literal") return Boolean(value.value);
  return /^(array|object|new|lambda)$/.test(value.op) || world.isTruthy?.(value) ? true : undefined;
}

function presenceOf(value: Term, world: World): boolean | undefined {
  if (value.op === "literal") return value.value != null;
  return truthOf(value, world) ?? (world.isPresent?.(value) ? true : undefined);
}

const bool = (value: boolean): Term => (value ? TRUE : FALSE);

export function simplify(root: Term, world: World): Term {
  const known = world.value?.(root);
  if (known) return known;
  if (root.op === "lambda" || root.op === "syntax" || root.op === "computed") return root;
  const args = root.args.map((arg) => simplify(arg, world));
  const isUnchanged = args.every((arg, index) => arg === root.args[index]);
  const { node, slots, casts } = root;
  const rebuilt = isUnchanged
    ? root
    : project(term(root.op, root.name, args, { node, slots, casts }));
  const folded = fold(rebuilt, world);
  return (folded === root ? undefined : world.value?.(folded)) ?? folded;
}

function fold(root: Term, world: World): Term {
  const [first, second, third] = root.args as [Term, Term, Term];
  switch (root.op) {
    case "conditional": {
      const truth = truthOf(first, world);
      return truth === undefined ? root : truth ? second : third;
    }
    case "logical": {
      const truth = root.name === "??" ? presenceOf(first, world) : truthOf(first, world);
      return truth === undefined ? root : truth === (root.name === "&&") ? second : first;
    }
    case "unary": {
      const truth = root.name === "!" ? truthOf(first, world) : undefined;
      return truth === undefined ? root : bool(!truth);
    }
    case "member": {
      const isPresent = root.name === "?." ? presenceOf(first, world) : undefined;
      if (isPresent === undefined) return root;
      return isPresent ? project(term("member", ".", root.args)) : UNDEFINED;
    }
    case "binary":
      return foldTest(root, world) ?? root;
    default:
      return root;
  }
}

function foldTest(test: Term, world: World): Term | undefined {
  const [left, right] = test.args.map(numberOf);
  if (left !== undefined && right !== undefined && /^([<>]=?|[=!]==?)$/.test(test.name)) {
    return bool(compare(left, test.name, right));
  }
  const equality = asEquality(test);
  if (!equality) return undefined;
  const { subject, missing, whenPresent } = asPresenceTest(test);
  if (missing !== "falsy") {
    const isPresent = presenceOf(subject, world);
    if (isPresent === undefined) return undefined;
    const isMissing = !isPresent && (missing === "nullish" || missing === subject.name);
    return bool(isMissing !== whenPresent);
  }
  const [a, b] = equality.sides;
  const isKnown = a.op === "literal" && b.op === "literal" && equality.strict;
  return isKnown ? bool((a.value === b.value) === equality.equal) : undefined;
}
