/** Decides which of the body's temporaries a callback declares, and which it writes out in place. */
import { decline } from "../../decline.ts";
import { impureCallsIn } from "../../syntax/effects.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import { allocates, isPath } from "../../terms/match.ts";
import { someTerm, type Temporary, type Term } from "../../terms/term.ts";

/** What is at hand where the temporaries would be declared. */
export interface AtHand {
  file: SourceFile;
  /** Terms that have a name already, by id. */
  named: { has(id: string): boolean };
  declared: ReadonlySet<number>;
  /** The ids of the body's tests that have been made. */
  tested: ReadonlySet<string>;
  /** Temporaries that other callbacks need too, and that are short enough to repeat. */
  repeated: ReadonlySet<number>;
  /** What later statements of the same callback compute. They may need the temporaries too. */
  later?: Term[];
  /** Each temporary is declared as early as the loop computed it, even where it would read better in place. */
  keepsOrder?: boolean;
}

export interface Placement {
  /** In the order of the source. */
  declarations: Temporary[];
  /** The names of temporaries that are read. */
  names: Set<string>;
  /** How often each named term is read, by id. */
  reads: Map<string, number>;
  /** A temporary cannot be declared at the top and does not read well in place. */
  isAwkward: boolean;
  /** It cannot be written in place at all. */
  isImpossible: boolean;
}

interface Use {
  temporary: Temporary;
  terms: Term[];
  isCertain: boolean;
}

export function hasCalls(file: SourceFile, term: Term): boolean {
  return someTerm(
    term,
    ({ op, node }) =>
      !!node && /^(call|new|syntax)$/.test(op) && impureCallsIn(file, node).length > 0,
  );
}

const isNamedHere = (term: Term, named: AtHand["named"]): boolean =>
  named.has(term.id) && !(term.via && term.op === "input");

/** What a term is printed from: its temporary, if it came from one. */
export function partsOf({ via, args }: Term): readonly Term[] {
  if (!via) return args;
  return [via.temporary.kind === "statements" ? via.temporary.value : via.value];
}

/** The temporaries that a term reads, directly or through others, down to the terms that have names. */
export function temporariesOf(root: Term, named: AtHand["named"], found: Term[] = []): Term[] {
  if (isNamedHere(root, named)) return found;
  if (root.via) found.push(root);
  for (const part of partsOf(root)) temporariesOf(part, named, found);
  return found;
}

export function placeTemporaries(root: Term, around: AtHand): Placement {
  const placement: Placement = {
    declarations: [],
    names: new Set(),
    reads: new Map(),
    isAwkward: false,
    isImpossible: false,
  };
  const pending = new Map<number, Use>();
  const readings: { name: string; from: number; at: number }[] = [];
  let deciding = Infinity;
  const visit = (term: Term, isCertain: boolean): void => {
    const { via } = term;
    if (via) placement.names.add(via.name);
    if (via && around.declared.has(via.temporary.start)) return;
    if (isNamedHere(term, around.named)) {
      placement.reads.set(term.id, (placement.reads.get(term.id) ?? 0) + 1);
    } else if (via) {
      const { temporary } = via;
      if (temporary.start >= deciding) decline("temporaries are assigned out of order");
      const use = pending.get(temporary.start) ?? { temporary, terms: [], isCertain };
      use.terms.push(term);
      readings.push({ name: via.name, from: temporary.start, at: deciding });
      use.isCertain ||= isCertain;
      pending.set(temporary.start, use);
    } else {
      const certain =
        term.op === "logical" || term.op === "conditional"
          ? 1
          : term.op === "lambda"
            ? 0
            : Infinity;
      term.args.forEach((arg, index) => visit(arg, isCertain && index < certain));
    }
  };
  // Once statements change a variable, an expression means what it did only in its own place.
  const runsStatements = temporariesOf(root, around.named).some(
    ({ via }) => via!.temporary.kind === "statements",
  );
  let result = root;
  visit(root, true);
  const isReached = ({ after }: Temporary): boolean => after.every((id) => around.tested.has(id));
  const early = around.keepsOrder
    ? (around.later ?? []).flatMap((term) => temporariesOf(term, around.named))
    : [];
  for (const term of early) if (isReached(term.via!.temporary)) visit(term, true);
  while (pending.size > 0) {
    deciding = Math.max(...pending.keys());
    const { temporary, terms, isCertain } = pending.get(deciding)!;
    pending.delete(deciding);
    const isPinned =
      temporary.pinned || runsStatements || terms.some(({ op }) => op === "computed");
    const canHoist = isCertain || isReached(temporary);
    const isResult = terms.length === 1 && terms[0] === result && temporary.kind === "value";
    const isAlias = terms.length === 1 && temporary.kind === "value" && isPath(temporary.value);
    const isSynthetic = !!temporary.coined;
    const makesCalls = hasCalls(around.file, temporary.value);
    const readsBetterInline =
      isAlias || ((isSynthetic || around.repeated.has(temporary.start)) && terms.length === 1);
    const isNeededLater = !!around.later?.length && canHoist;
    const isLast = placement.declarations.length === 0 || !around.keepsOrder;
    const prefersInline =
      !isPinned &&
      !isNeededLater &&
      ((isResult && isLast) || (readsBetterInline && !around.keepsOrder));
    if (canHoist && !prefersInline) {
      placement.declarations.unshift(temporary);
      visit(temporary.value, true);
      continue;
    }
    if (isResult) result = terms[0]!.via!.value;
    if (!prefersInline) {
      const isRepeated = terms.length > 1 && !isPath(temporary.value);
      placement.isAwkward ||= isPinned || isRepeated || makesCalls || !!around.keepsOrder;
      placement.isImpossible ||=
        isPinned || (isRepeated && (makesCalls || allocates(temporary.value)));
    }
    for (const term of terms) visit(term.via!.value, isCertain);
  }
  // A name only gives a variable's latest value.
  placement.isImpossible ||= readings.some(({ name, from, at }) =>
    placement.declarations.some(
      ({ start, changes }) => from < start && start < at && changes?.includes(name),
    ),
  );
  return placement;
}
