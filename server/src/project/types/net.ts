/** Tries a change on the compiler: in its own file, and wherever a type that it alters is used. */
import path from "node:path";
import type { Diagnostic, Program } from "typescript/sync";
import { applyEdits } from "../../engine/rewrite/edits.ts";
import type { Edit } from "../../engine/types.ts";
import { readEvidence } from "../files/source-file.ts";
import { addedError } from "./added-errors.ts";
import { usesChanged } from "./declarations.ts";
import type { Programs } from "./programs.ts";
import type { Unit } from "./units.ts";

interface Outcome {
  errors: readonly Diagnostic[];
  declarations: string;
}

/** How far an inferred type is followed, from one file's results into the next. */
const MOST_WAVES = 3;
const LONGEST_MESSAGE = 200;

export class Net {
  /** Of texts that were tried, one of which the next change starts from. */
  readonly #outcomes = new Map<string, Outcome>();

  constructor(
    private readonly programs: Programs,
    private readonly unit: Unit,
    private readonly file: string,
  ) {}

  /** The first error that the edits add. It leaves the compiler with either text. */
  addedBy(text: string, given: readonly Edit[]): string | undefined {
    const edits =
      this.unit.infersGuards === false
        ? given.map((edit) => withoutInferredGuards(edit, text, this.file))
        : given;
    const changed = applyEdits(text, edits);
    const [before, after] = [this.#outcomeOf(text), this.#outcomeOf(changed)];
    const own = addedError(before.errors, after.errors, edits);
    if (own) return describe(own);
    const uses = usesChanged(this.file, before.declarations, after.declarations);
    const other = uses && this.#addedElsewhere(text, changed, [uses]);
    if (!other) return undefined;
    return `${describe(other)} (in ${path.relative(path.dirname(this.file), other.fileName!)})`;
  }

  #outcomeOf(text: string): Outcome {
    let outcome = this.#outcomes.get(text);
    if (!outcome) {
      const loaded = this.programs.load(this.unit, this.file, text);
      outcome = loaded ? outcomeIn(loaded.program, this.file) : { errors: [], declarations: "" };
      this.#outcomes.set(text, outcome);
    }
    return outcome;
  }

  #addedElsewhere(text: string, changed: string, first: RegExp[]): Diagnostic | undefined {
    const seen = new Set([path.resolve(this.file)]);
    for (let wave = 0, uses = first; wave < MOST_WAVES && uses.length > 0; wave++) {
      const users = this.unit.files.filter((file) => {
        if (seen.has(path.resolve(file))) return false;
        const source = this.programs.textOf(file) ?? readEvidence(file) ?? "";
        return uses.some((pattern) => pattern.test(source));
      });
      if (users.length === 0) break;
      for (const user of users) seen.add(path.resolve(user));
      const [before, after] = [text, changed].map((version) => {
        this.programs.setText(this.file, version);
        const program = this.programs.programWith(this.unit, [this.file, ...users]);
        return users.map((user) => outcomeIn(program, user));
      }) as [Outcome[], Outcome[]];
      const [added] = users.flatMap(
        (_, at) => addedError(before[at]!.errors, after[at]!.errors, []) ?? [],
      );
      if (added) return added;
      uses = users.flatMap(
        (user, at) => usesChanged(user, before[at]!.declarations, after[at]!.declarations) ?? [],
      );
    }
    return undefined;
  }
}

function outcomeIn(program: Program, file: string): Outcome {
  const errors = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  const { outputFiles, diagnostics } = program.getDeclarationEmit([file]);
  const { declaration, composite } = program.getCompilerOptions();
  const declarations = [...outputFiles].find(([name]) => !name.endsWith(".map"))?.[1].text ?? "";
  return { errors: declaration || composite ? [...errors, ...diagnostics] : errors, declarations };
}

function describe({ code, text }: Diagnostic): string {
  const line = text.replace(/\s+/g, " ");
  return `TS${code}: ${line.length > LONGEST_MESSAGE ? `${line.slice(0, LONGEST_MESSAGE)}…` : line}`;
}

const TESTING_CALLBACK = /(\.(?:filter|find|findLast)\(\s*)(?:\(([^()]*)\)|([\w$]+)) =>/g;

/** Before TypeScript 5.5 no callback was taken for a type guard. A return type has that effect today. */
function withoutInferredGuards(edit: Edit, text: string, file: string): Edit {
  const old = text.slice(edit.start, edit.end);
  const typed = edit.text.replace(
    TESTING_CALLBACK,
    (whole, call: string, listed?: string, bare?: string) => {
      if (old.includes(whole)) return whole;
      const parameters = `(${listed ?? bare})`;
      return /\.[cm]?tsx?$/.test(file)
        ? `${call}${parameters}: unknown =>`
        : `${call}/** @returns {unknown} */ ${parameters} =>`;
    },
  );
  return { ...edit, text: typed };
}
