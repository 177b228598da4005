import { decode } from "../../project/files/encoding.ts";
import { withTypes } from "../../project/linting/with-types.ts";
import type { Job } from "../../project/pool/messages.ts";
import { wouldAdd } from "../../project/reporting/types.ts";
import type { Reporter } from "../client/reporter.ts";
import type { Workspace } from "../client/workspace.ts";
import { within } from "./deadline.ts";
import { lintApart, LONG_TEXT } from "./long-texts.ts";
import { applySafeFixes, OVERDUE, type SafeFixes } from "./safe-fixes.ts";
import type { TypedProcess } from "./typed-process.ts";

/** A save waits for the fix-all action, which gives up after this long. */
const SAVE_BUDGET_MS = { alone: 1000, withTypes: 5000 };

/** Works out a text's safe rewrites: here, or in another process if it is long or needs the compiler. */
export class Fixer {
  constructor(
    private readonly workspace: Workspace,
    private readonly typed: TypedProcess,
    private readonly reporter: Reporter,
  ) {}

  /** @throws Error */
  async fix(path: string, text: string, isSaving = false): Promise<SafeFixes> {
    const project = await this.workspace.projectOf(path);
    const task = { path, contents: text };
    const job: Job = {
      project: project.options,
      request: {
        fix: "safe",
        createsModule: false,
        minimumLevel: "info",
        omit: ["preview", "edits"],
      },
    };
    let result = text.length > LONG_TEXT ? await lintApart(job, task) : undefined;
    if (!result) {
      const deadline = isSaving ? performance.now() + SAVE_BUDGET_MS.alone : Infinity;
      const { outcome, awaitsTypes } = withTypes(
        project,
        project.optionsFor(path, text),
        undefined,
        (options) => applySafeFixes(text, options, () => performance.now() > deadline),
      );
      if (!awaitsTypes) return outcome;
    }
    if (!result || result.awaitsTypes) {
      const typed = this.typed.lint(job.project, task, job.request);
      result = await (isSaving ? within(SAVE_BUDGET_MS.withTypes, typed) : typed);
    }
    if (!result) throw new Error(OVERDUE);
    const { change, fixed, findings, error } = result;
    if (error) throw new Error(`it ${error.message}`);
    const after = change ? decode(Buffer.from(change.after)).text : text;
    for (const { rule, typeError } of findings)
      if (typeError) this.reporter.log(path, `${rule} was not fixed, as ${wouldAdd(typeError)}`);
    return { text: after, fixed, remaining: findings.length };
  }
}
