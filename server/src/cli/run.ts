import type { LintRequest } from "../project/linting/lint-file.ts";
import type { FileResult } from "../project/linting/results.ts";
import { describeNotice } from "../project/reporting/notices.ts";
import { goingOnWithoutTypes, wouldAdd } from "../project/reporting/types.ts";
import type { ExitStatus } from "./exit-status.ts";
import { locate, type Report } from "./reports/report.ts";
import { displayPath, printWarning } from "./terminal.ts";
import { Totals } from "./totals.ts";

/** Takes each file's result to the report, the warnings and the exit status. */
export class Run {
  readonly #totals: Totals;
  readonly #missingLibraries = new Set<string>();
  readonly #typesProblems = new Set<string>();

  readonly #named: ReadonlySet<string>;

  /** @param named The paths that the user gave, who is told why one is skipped. */
  constructor(
    private readonly report: Report,
    named: readonly string[],
    { hiddenHints }: LintRequest,
  ) {
    this.#totals = new Totals(hiddenHints === "exactly");
    this.#named = new Set(named);
  }

  add(result: FileResult): void {
    this.#totals.add(result);
    this.report.add(result);
    if (result.missingLibrary) this.#missingLibraries.add(result.missingLibrary);
    if (result.skipped && this.#named.has(result.path)) {
      printWarning(`${displayPath(result.path)}: skipped because ${result.skipped}`);
    }
    const { typesProblem } = result;
    if (typesProblem && !this.#typesProblems.has(typesProblem)) {
      this.#typesProblems.add(typesProblem);
      printWarning(goingOnWithoutTypes(typesProblem));
    }
    for (const { head, typeError } of this.report.showsTypeErrors ? [] : result.findings) {
      if (typeError)
        printWarning(`${locate(result, head.start)}: not fixed, as ${wouldAdd(typeError)}`);
    }
    for (const notice of result.notices ?? [])
      printWarning(`${locate(result, notice.start)}: ${describeNotice(notice)}`);
    for (const { rule, offset, message } of result.faults) {
      printWarning(`${locate(result, offset)}: skipped a loop, as ${rule} failed: ${message}`);
    }
  }

  finish(): ExitStatus {
    for (const library of this.#missingLibraries) {
      printWarning(`where ${library} is not a dependency, rewrites use inline helpers instead`);
    }
    this.report.finish(this.#totals);
    return this.report.exitStatus?.(this.#totals) ?? this.#totals.exitStatus;
  }
}
