/** Decides what to do with a temporary that several callbacks of one chain need. */
import { isPath, propertyName } from "../../terms/match.ts";
import { mentions, readsInput, same, type Term } from "../../terms/term.ts";
import { hasCalls, partsOf, placeTemporaries, temporariesOf, type AtHand } from "./temporaries.ts";

/** Repeating an expression up to this length reads better than passing it along. */
const REPEATABLE_LENGTH = 36;

type Around = Pick<AtHand, "file" | "named" | "tested">;

export interface Sharing {
  /** What each element has to become first; empty if it can stay as it is. */
  carried: Term[];
  /** The temporaries that each callback computes for itself, by their start. */
  repeated: number[];
}

/** `now` is what the next callback computes, and `later` what those after it do. */
export function planSharing(now: Term[], later: Term[], around: Around): Sharing {
  const { named, tested } = around;
  const wantedLater = new Set(
    later.flatMap((term) => temporariesOf(term, named)).map(({ id }) => id),
  );
  const shared = now
    .flatMap((term) => temporariesOf(term, named))
    .filter((term) => wantedLater.has(term.id) && readsInput(term) && term.op !== "input");
  const isCheap = (term: Term): boolean => isRepeatable(term, around);
  const repeated = shared
    .filter((term) => isCheap(term) && term.via!.temporary.kind === "value")
    .map(({ via }) => via!.temporary.start);

  const { isAwkward } = placeTemporaries(now[0]!, {
    ...around,
    declared: new Set(),
    repeated: new Set(),
  });
  const available = shared.filter(
    (term) =>
      term.via!.temporary.after.every((id) => tested.has(id)) ||
      (!isAwkward && alwaysEvaluates(now[0]!, term)),
  );
  const neededWith = (kept: Term[]): Term[] => leavesOf([...now, ...later], kept, named);
  // One temporary through which everything else sees the element can simply replace it.
  const subject = available.find(
    (term) =>
      term.via!.temporary.kind === "value" &&
      !isFieldOf(term, named) &&
      neededWith([term]).length === 1 &&
      available.every((other) => !mentions(other, term) || same(other, term) || isCheap(other)),
  );
  const costly = subject ? [subject] : available.filter((term) => !isCheap(term));
  return { repeated, carried: costly.length === 0 ? [] : neededWith(costly) };
}

/** The named and `kept` terms that the roots are built from. */
function leavesOf(roots: Term[], kept: Term[], named: Around["named"]): Term[] {
  const found = new Map<string, Term>();
  const collect = (term: Term): void => {
    const own = kept.find((one) => same(one, term));
    const isAlias = !!term.via && term.op === "input";
    if ((own || named.has(term.id)) && !isAlias) found.set(term.id, own ?? term);
    else partsOf(term).forEach(collect);
  };
  roots.forEach(collect);
  return [...found.values()];
}

function isRepeatable(term: Term, { file, named }: Around): boolean {
  const parts = temporariesOf(term, named);
  if (
    hasCalls(file, term) ||
    parts.some(({ via, op }) => via!.temporary.pinned || op === "computed")
  )
    return false;
  const written = parts.flatMap(
    ({ via }) => (via!.temporary.kind === "value" && via!.value.node) || [],
  );
  return (
    isPath(term) ||
    written.reduce((length, { start, end }) => length + end - start, 0) <= REPEATABLE_LENGTH
  );
}

/** Whether evaluating `root` is certain to evaluate `part`. */
function alwaysEvaluates(root: Term, part: Term): boolean {
  if (same(root, part)) return true;
  if (root.op === "lambda") return false;
  const certain =
    root.op === "logical" || root.op === "conditional" ? root.args.slice(0, 1) : root.args;
  return certain.some((arg) => alwaysEvaluates(arg, part));
}

function isFieldOf(term: Term, named: Around["named"]): boolean {
  return (
    named.has(term.id) || (propertyName(term) !== undefined && isFieldOf(term.args[0]!, named))
  );
}
