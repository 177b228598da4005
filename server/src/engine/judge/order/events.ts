/** What can be observed of the old code and of the new, each in its order of evaluation. */
import { testsOfStages } from "../../loops/pipeline.ts";
import { listsOf } from "../../loops/sources/source.ts";
import { contains, findAll, holds, isFunction, type Node } from "../../syntax/ast.ts";
import { isInvocation, purityOfCall } from "../../syntax/effects.ts";
import { isSetElsewhere, mayBeLiveImport } from "../../syntax/flow.ts";
import { SourceFile } from "../../syntax/source-file.ts";
import { mayThrow } from "../../syntax/throws.ts";
import { factBefore, simplify, type Fact, type World } from "../../terms/logic.ts";
import { asMethod, asStatic } from "../../terms/match.ts";
import { same, type Term } from "../../terms/term.ts";
import { Trial } from "../trial.ts";
import type { Written } from "../written.ts";

export interface Observable {
  /** `call`: it may change things. `throw`: it only reads, but may throw. `read`: a call may change what it gives. */
  kind: "call" | "throw" | "read";
  /** The user's code, which is the same on both sides. */
  node: Node;
  term: Term;
  passed: readonly Fact[];
}

export interface OldEvent extends Observable {
  /** It is in a seed or the source, and so happens once, before the first step. */
  isOnce: boolean;
}

export interface NewEvent extends Observable, Pick<Written, "callback" | "isScoped"> {}

export type Disorder =
  | { refusal: string }
  /** It cannot be seen into, and is now made differently. */
  | { call: Node }
  /** It may be missing, and is now read from for other elements. */
  | MovedRead;

export interface MovedRead {
  missing: Term;
  /** The loop read from it where the new code does not. */
  isLost: boolean;
  isGained: boolean;
}

export interface Sides {
  trial: Trial;
  before: OldEvent[];
  after: NewEvent[];
}

export function oldEvents(trial: Trial): OldEvent[] {
  const { subject, plan } = trial;
  const { loop, pipeline } = subject;
  const events: OldEvent[] = [];
  const visit = (term: Term, root: Node, passed: readonly Fact[], isOnce: boolean): void => {
    // A temporary, or a value that the state was given, was evaluated where it was written.
    if (term.via || (term.node && !contains(root, term.node))) return;
    for (const [at, arg] of isFunction(term.node) ? [] : term.args.entries()) {
      const fact = factBefore(term, at);
      visit(arg, root, fact ? [...passed, fact] : passed, isOnce);
    }
    for (const own of eventsOf(trial, term)) events.push({ ...own, passed, isOnce });
  };
  const seeds = (pipeline?.variables ?? []).flatMap(({ seed, initialiser, binding }) => {
    const node = binding ? initialiser?.value : loop!.seed;
    return seed && node ? [{ term: seed, node }] : [];
  });
  const lists = listsOf(plan.chains[0]!.source).flatMap((term) =>
    term.node ? [{ term, node: term.node }] : [],
  );
  for (const { term, node } of [...seeds, ...lists]) visit(term, node, [], true);

  // State that imitates `break` still has its seed at every step that counts.
  const latch = pipeline?.latch?.state;
  const world: World = { value: (part) => (same(part, latch?.term) ? latch!.seed : undefined) };
  for (const { node, term, passed } of pipeline?.evaluations ?? []) {
    if (node.type.endsWith("Pattern"))
      events.push({ kind: "read", node, term, passed, isOnce: false });
    else visit(term, node, passed, false);
  }
  const unlatched = ({ test, holds }: Fact): Fact => ({ test: simplify(test, world), holds });
  return latch
    ? events.map((event) => ({ ...event, passed: event.passed.map(unlatched) }))
    : events;
}

export function newEvents(trial: Trial, written: Written[], before: OldEvent[]): NewEvent[] {
  const hit = testsOfStages(trial.plan.chains[0]!.stages).map((test) => ({ test, holds: true }));
  return written.flatMap(({ term, pattern, isDeferred, passed, callback, isScoped }) => {
    if (isDeferred) return [];
    const own = pattern ? [{ kind: "read" as const, node: pattern, term }] : eventsOf(trial, term);
    return own.map((event) => {
      // What a search gives on a hit is evaluated after that element has passed every test.
      const isOnHit =
        trial.stopsAtHit &&
        !callback &&
        before.some(({ node, isOnce }) => node === event.node && !isOnce);
      return {
        ...event,
        callback,
        isScoped: isScoped || isOnHit,
        passed: isOnHit ? [...hit, ...passed] : passed,
      };
    });
  });
}

/** Within a step, code runs in the order in which it ends. A pattern is filled after the value to its right. */
export function isEarlier(file: SourceFile, a: OldEvent, b: OldEvent): boolean {
  const end = ({ node }: OldEvent): number => {
    const parent = node.type.endsWith("Pattern") ? file.parent(node) : undefined;
    return parent?.type === "VariableDeclarator" && parent.init ? parent.end + 0.5 : node.end;
  };
  if (a.isOnce !== b.isOnce) return a.isOnce;
  return end(a) === end(b) ? contains(b.node, a.node) : end(a) < end(b);
}

/** What a term does itself, apart from evaluating its parts. */
function eventsOf({ file, subject }: Trial, term: Term): Omit<Observable, "passed">[] {
  const { op, node, binding, slots } = term;
  if (!node) return [];
  const read = { kind: "read" as const, node, term };
  // A `push` onto one of the step's own temporaries is a part of working that out.
  const acts = (call: Node): boolean =>
    purityOfCall(file, call) !== "pure" && !subject.pipeline?.modelledCalls.has(call);
  const ofCall = (call: Node): Omit<Observable, "passed"> => ({
    kind: acts(call) ? "call" : mayThrow(file, call) ? "throw" : "read",
    node: call,
    term,
  });
  switch (op) {
    case "call":
    case "new":
      return isArithmetic(term) ? [] : [ofCall(node)];
    case "name":
      return binding && (isSetElsewhere(file, binding, node) || mayBeLiveImport(file, binding))
        ? [read]
        : [];
    case "member":
      return isBuiltIn(term.args[0]!) ? [] : [read];
    case "spread":
      return [read];
    case "binary":
      return term.name === "in" ? [read] : [];
    case "syntax": {
      const isOwn = (call: Node): boolean => !slots!.some((slot) => slot && contains(slot, call));
      const calls = findAll(node, isInvocation, isFunction).filter(isOwn).map(ofCall);
      return holds(node, "MemberExpression") && node.type !== "TemplateLiteral"
        ? [...calls, read]
        : calls;
    }
    default:
      return [];
  }
}

const isBuiltIn = ({ op, name, binding }: Term): boolean =>
  op === "name" &&
  !binding &&
  /^(Math|Number|String|Object|Array|JSON|Date|Symbol|Promise)$/.test(name);

const isArithmetic = (call: Term): boolean => !!asStatic(call, "Math") && !asMethod(call, "random");

export function calledName(file: SourceFile, call: Node): string {
  return file.textOf("callee" in call ? call.callee : call).replace(/\s+/g, "");
}

/** What a chain of properties and method calls starts from. */
export const rootOfTerm = (term: Term): Term =>
  /^(member|call|spread)$/.test(term.op) ? rootOfTerm(term.args[0]!) : term;
