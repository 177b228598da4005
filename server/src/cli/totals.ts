import type { FileResult } from "../project/linting/results.ts";
import { ExitStatus } from "./exit-status.ts";

export class Totals {
  filesChecked = 0;
  filesWithFindings = 0;
  filesFixed = 0;
  errors = 0;
  findings = 0;
  fixed = 0;
  safeFixes = 0;
  fixesWithCaveats = 0;
  hiddenHints = 0;
  /** How many files each helper was pasted into. */
  readonly pasted = new Map<string, number>();
  readonly created = new Set<string>();

  /** @param hasCountedHints Otherwise `hiddenHints` only shows whether there are any. */
  constructor(readonly hasCountedHints: boolean) {}

  add({
    error,
    skipped,
    findings,
    fixed,
    pasted = [],
    created,
    hiddenHints = 0,
  }: FileResult): void {
    this.hiddenHints += hiddenHints;
    for (const name of pasted) this.pasted.set(name, (this.pasted.get(name) ?? 0) + 1);
    if (created) this.created.add(created.path);
    if (error) this.errors += 1;
    if (findings.length > 0 || (!error && !skipped)) this.filesChecked += 1;
    if (findings.length > 0) this.filesWithFindings += 1;
    if (fixed > 0) this.filesFixed += 1;
    this.fixed += fixed;
    this.findings += findings.length;
    this.safeFixes += findings.filter(({ fix }) => fix?.safety === "safe").length;
    this.fixesWithCaveats += findings.filter(({ fix }) => fix?.safety === "caveats").length;
  }

  get exitStatus(): ExitStatus {
    if (this.errors > 0) return ExitStatus.failure;
    return this.findings > 0 ? ExitStatus.findings : ExitStatus.clean;
  }
}
