/** Takes one candidate through the stages: lift, recognise, judge, print. */
import type { Bug } from "./bugs/bug.ts";
import { idiomsOfCall, isSort, type Candidate } from "./candidates.ts";
import { requireSameReactivity } from "./components/reactivity.ts";
import { attempt, decline, lazily, once } from "./decline.ts";
import {
  bugFinding,
  checkedRepair,
  findingOf,
  requireParses,
  type Match,
  type Parts,
} from "./findings.ts";
import type { Plan } from "./idioms/plan.ts";
import {
  attemptsOnCall,
  attemptsOnLoop,
  attemptsOnSort,
  type Attempt,
  type Listener,
  type Subject,
} from "./idioms/recognise.ts";
import type { Rule } from "./idioms/rule.ts";
import { requireRunnable } from "./judge/editions.ts";
import { isInsideHelper } from "./judge/helper-bodies.ts";
import { blemishesOfPlan, judge, type Verdict } from "./judge/judge.ts";
import { clarityOf, type Clarity } from "./judge/taste/clarity.ts";
import type { Court } from "./judge/trial.ts";
import { levelFor, mayBeShown, shownLevel } from "./levels.ts";
import { libraryFor, spellingsFor } from "./libraries/choice.ts";
import type { Spelling } from "./libraries/spelling.ts";
import { glanceAt } from "./loops/glance.ts";
import { lift } from "./loops/lift.ts";
import type { Loop } from "./loops/loop.ts";
import { Draft, type Workshop } from "./rewrite/draft.ts";
import { proofread } from "./rewrite/proofread.ts";
import { requireUnhiddenByOuter } from "./rewrite/reach.ts";
import { printRecipe } from "./rewrite/rewrite.ts";
import { Toolbox } from "./rewrite/toolbox.ts";
import { BUGS } from "./rules.ts";
import { isSuppressed } from "./suppression.ts";
import { methodCall, type Node, type NodeOf } from "./syntax/ast.ts";
import { detachmentAt } from "./syntax/detached.ts";
import { SourceFile } from "./syntax/source-file.ts";
import type { Finding, Level, LibraryName, Options, TypeOracle } from "./types.ts";

/** Hears how a candidate fares. */
export interface Observer extends Listener {
  onFault(rule: string, error: unknown): void;

  onPlan?(subject: Subject, plan: Plan): void;
  onSuppressed?(rule: Rule): void;
  /** All that was heard so far is about to be worked out again, with the compiler's types. */
  onRetry?(): void;
}

export interface Bench extends Court, Workshop {
  library(): LibraryName;
  oracle(): TypeOracle | undefined;
}

export interface Examined {
  finding: Finding;
  /** Present if it has a fix that `--fix` may apply. */
  parts?: Parts;
  /** Keeps later fixes from declaring the same names. */
  claimNames?(): void;
}

interface Planned {
  subject: Subject;
  plan: Plan;
  /** The most that it can still turn out to be. */
  clarity: Clarity;
}

interface Judged extends Planned {
  verdict: Verdict;
}

export function examine(bench: Bench, candidate: Candidate, observer: Observer): Examined[] {
  const { file } = bench;
  const { node } = candidate;
  const { onDecline } = observer;
  const callers = idiomsOfCall(candidate);
  if (isSort(candidate) || callers.length > 0) {
    const attempts =
      callers.length > 0
        ? attemptsOnCall(file, methodCall(node)!, callers)
        : attemptsOnSort(file, node as NodeOf<"CallExpression">, observer);
    return firstRewrite(bench, node, attempts, observer);
  }
  const glance = glanceAt(file, node);
  const lifted = lazily(() => lift(file, node), onDecline);
  const attempts = glance ? attemptsOnLoop(lifted, glance, observer) : [];
  if (glance?.unseeded) onDecline?.(`the first value of ${glance.unseeded} is not known`);
  else if (attempts.length === 0)
    onDecline?.(
      glance ? "the body does more than build a result" : "the callback is not written here",
    );
  const bugs = BUGS.filter(
    ({ rule, needs }) => glance && needs(glance) && mayBeShown(rule, false, bench.options),
  );
  return [
    ...bugs.flatMap((bug) => bugIn(bench, lifted(), bug, observer)),
    ...firstRewrite(bench, node, attempts, observer),
  ];
}

/** The first idiom that can rewrite the code has it, even if its finding is not shown. */
function firstRewrite(
  bench: Bench,
  node: Node,
  attempts: Attempt[],
  observer: Observer,
): Examined[] {
  const { file, options } = bench;
  const isReduce = methodCall(node)?.name === "reduce";
  const isWanted = ({ rules }: Attempt): boolean =>
    rules.some((rule) => mayBeShown(rule, isReduce, options));
  if (!attempts.some(isWanted)) return [];
  if (isInsideHelper(file, node)) {
    observer.onDecline?.("the function around it is itself the helper");
    return [];
  }
  // What would not be shown is only worked out if it could take the code from something that would.
  const hidden: (() => unknown)[] = [];
  for (const one of attempts) {
    const step = <T>(work: () => T): T | undefined => guarded(work, one.rules[0]!, observer);
    const planned = once(() => step(() => planOf(bench, one, observer)));
    const judged = (): Judged | undefined =>
      planned() && step(() => judgePlan(courtAt(bench, node), planned()!));
    const printed = (found?: Judged): Printout | undefined =>
      found && step(() => print(bench, found));
    if (isWanted(one) && !planned()) continue;
    if (!isWanted(one) || !isInReach(planned()!, options)) {
      hidden.push(() => printed(judged()));
      continue;
    }
    const found = judged();
    if (!found) continue;
    const { subject, plan, clarity } = found;
    if (!levelAt(bench, subject, plan.rule, levelFor(plan.rule, clarity), observer)) {
      hidden.push(() => printed(found));
      continue;
    }
    const printout = printed(found);
    if (!printout) continue;
    const level = levelAt(
      bench,
      subject,
      plan.rule,
      levelFor(plan.rule, printout.clarity),
      observer,
    );
    if (!level || hidden.some((earlier) => earlier())) return [];
    if (printout.rewrite.strandsDirective) observer.onDecline?.("a directive would lose its line");
    const claimNames = (): void => printout.draft.claimNames();
    return [{ ...findingOf(bench, { ...found, ...printout }, level), claimNames }];
  }
  return [];
}

/** Where nothing can be imported, only the inline helpers are on offer. */
function courtAt(bench: Bench, site: Node): Court {
  const { file, options } = bench;
  // Only the compiler can tell for sure whether a list is readonly.
  const takesList = ({ typing }: Spelling): boolean =>
    typing !== "mutable-lists" ||
    !file.isTypeScript ||
    (!!options.types && !/readonly/i.test(file.textOf(file.enclosingFunction(site) ?? site)));
  const spellings: Court["spellings"] = (operation) =>
    bench.toolbox().mayImportAt(site)
      ? bench.spellings(operation).filter(takesList)
      : spellingsFor(file, options, "inline", operation).filter(
          (one) => (!one.from || one.isLocal) && takesList(one),
        );
  return { ...bench, spellings };
}

function planOf(bench: Bench, { recognise }: Attempt, observer: Observer): Planned | undefined {
  const recognised = recognise();
  if (!recognised) return undefined;
  const { subject, plan } = recognised;
  observer.onPlan?.(subject, plan);
  const blemishes = blemishesOfPlan(bench.file, subject, plan);
  return { subject, plan, clarity: clarityOf(bench, subject, plan, blemishes) };
}

const isInReach = ({ plan: { rule }, clarity }: Planned, options: Options): boolean =>
  !!shownLevel(rule, levelFor(rule, clarity), options);

function judgePlan(court: Court, { subject, plan }: Planned): Judged {
  const verdict = judge(court, subject, plan);
  return { subject, plan, verdict, clarity: clarityOf(court, subject, plan, verdict.blemishes) };
}

type Printout = Pick<Match, "draft" | "tools" | "rewrite"> & { clarity: Clarity };

function print(bench: Bench, { subject, plan, verdict }: Judged): Printout {
  if (detachmentAt(bench.file, subject.node) === "gpu") decline("a shader has no array methods");
  const draft = new Draft(bench, subject, plan.chains[0]!.source);
  const tools = verdict.functions.map((spelling) => draft.toolFor(spelling));
  const rewrite = printRecipe(draft, verdict.recipe);
  requireRunnable(bench, rewrite.edits);
  const blemishes = [
    ...verdict.blemishes,
    ...proofread(draft, subject, plan, verdict, rewrite, tools),
  ];
  const clarity = clarityOf(bench, subject, plan, blemishes);
  requireParses(bench, { edits: rewrite.edits, tools });
  for (const { text } of rewrite.edits) requireUnhiddenByOuter(bench.file, text);
  requireSameReactivity({ ...bench, site: subject.node, edits: rewrite.edits });
  return { draft, tools, rewrite, clarity };
}

function bugIn(
  bench: Bench,
  loop: Loop | undefined,
  { rule, inspect }: Bug,
  observer: Observer,
): Examined[] {
  const report = loop && guarded(() => inspect(loop), rule, { onFault: observer.onFault });
  const level = report && levelAt(bench, loop, rule, rule.level, observer);
  if (!level) return [];
  const repair = checkedRepair(bench, report);
  return [{ finding: bugFinding(rule, level, loop, { ...report, repair }) }];
}

/** A refusal or a fault ends one rule's turn, and no more. */
function guarded<T>(work: () => T, rule: Rule, { onFault, onDecline }: Observer): T | undefined {
  try {
    return attempt(work, onDecline);
  } catch (error) {
    onFault(rule.id, error);
    return undefined;
  }
}

function levelAt(
  { file, options }: Bench,
  { node, head }: Pick<Subject, "node" | "head">,
  rule: Rule,
  own: Level,
  { onSuppressed }: Observer,
): Finding["level"] | undefined {
  const lines = { start: Math.min(file.statementAround(node).start, head.start), end: head.end };
  if (!isSuppressed(file, rule.id, lines)) return shownLevel(rule, own, options);
  onSuppressed?.(rule);
  return undefined;
}

export function benchFor(file: SourceFile, options: Options): Bench {
  let toolbox: Toolbox | undefined;
  let library: LibraryName | undefined;
  const bench: Bench = {
    file,
    options,
    spellings: (operation) => spellingsFor(file, options, bench.library(), operation),
    library: () => (library ??= libraryFor(file, options)),
    oracle: lazily(() => options.types?.oracleFor(file.text)),
    toolbox: () => (toolbox ??= new Toolbox(file, options)),
    declared: new Map([[file.program, new Set(file.project.embedding?.names)]]),
  };
  return bench;
}
