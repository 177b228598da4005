import type { Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import {
  asEquality,
  asMethod,
  asPresenceTest,
  chainOf,
  dereferences,
  operands,
  propertyName,
} from "../terms/match.ts";
import { same, someTerm, type Term } from "../terms/term.ts";
import { isAlwaysTruthy, isPresent } from "../terms/type.ts";
import { isTestedPresent } from "./guards.ts";
import { typeOf } from "./infer.ts";

/** `present` is neither null nor undefined. */
export type Quality = "present" | "truthy";

/** What a value's type, the tests that it has passed, and the code that has read it show about it. */
export function isProven(
  file: SourceFile,
  value: Term,
  quality: Quality,
  passed: Term[],
  evaluated: Term[],
): boolean {
  const type = typeOf(file, value);
  if (quality === "present" ? isPresent(type) : isAlwaysTruthy(type)) return true;
  const tests = passed.flatMap((test) => chainOf(test, "&&"));
  if (tests.some((test) => shows(test, value, quality))) return true;

  const reads = [...tests, ...evaluated].filter((term) => dereferences(term, value));
  if (reads.length === 0 || quality === "present") return reads.length > 0;
  return (
    /^(unknown|object)$/.test(type.kind) &&
    !reads.some((term) => someTerm(term, (part) => suitsPrimitive(part, value)))
  );
}

function shows(test: Term, value: Term, quality: Quality): boolean {
  const { subject, missing, whenPresent } = asPresenceTest(test);
  if (whenPresent && same(subject, value))
    return missing === "falsy" || (quality === "present" && missing === "nullish");
  if (same(operands(test, "instanceof")?.[0], value)) return true;
  const equality = asEquality(test);
  const [asked, name] = equality?.equal && quality === "present" ? equality.sides : [];
  return (
    asked?.name === "typeof" &&
    same(asked.args[0], value) &&
    /^(string|number|boolean|bigint|function)$/.test(String(name!.value))
  );
}

/** Strings and numbers have a length, indexes and methods too, and can be falsy. */
function suitsPrimitive(use: Term, value: Term): boolean {
  if (use.op === "call") return same(use.args[0]!.args[0], value);
  return (
    use.op === "member" &&
    same(use.args[0], value) &&
    /^(length|\d*)$/.test(propertyName(use) ?? "")
  );
}

/** Its type allows null, or it is a lookup that may miss, and nothing before `site` has tested it. */
export function isDoubtful(file: SourceFile, value: Term, site: Node): boolean {
  const { kind, nullable } = typeOf(file, { ...value, casts: undefined });
  const isLookup =
    kind === "unknown" &&
    ((!!value.slots?.[1] && value.op === "member") || !!asMethod(value, "get", "at", "find"));
  return (!!nullable || isLookup) && !isTestedPresent(file, value, site);
}
