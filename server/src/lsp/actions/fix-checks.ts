import type { Finding } from "../../engine/types.ts";
import { isCheckedByCompiler } from "../../project/linting/with-types.ts";
import type { TypedProcess } from "../analysis/typed-process.ts";
import type { Workspace } from "../client/workspace.ts";
import type { OpenDocument } from "../documents/open-document.ts";

/** Tries a quick fix on the compiler when it is first asked for, as most never are. */
export class FixChecks {
  /** An answer holds until any file changes. */
  #checks = new WeakMap<Finding, Promise<unknown>>();
  #generation = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly typed: TypedProcess,
  ) {}

  /** Sets or clears the `typeError` of each. */
  async check(document: OpenDocument, findings: Finding[]): Promise<void> {
    if (this.#generation !== this.typed.generation) this.#checks = new WeakMap();
    this.#generation = this.typed.generation;
    const fresh = findings.filter((finding) => finding.fix && !this.#checks.has(finding));
    const check = fresh.length > 0 && this.#ask(document, fresh);
    if (check) for (const finding of fresh) this.#checks.set(finding, check);
    await Promise.all(findings.map((finding) => this.#checks.get(finding)));
  }

  async #ask(document: OpenDocument, findings: Finding[]): Promise<void> {
    const { verdict, revision, content } = document;
    if (verdict?.state !== "checked" || !isCheckedByCompiler(verdict.options)) return;
    const task = { path: verdict.options.filename, contents: content.getText() };
    const project = await this.workspace.projectOf(task.path);
    if (!project.hasTypes(task.path)) return;
    const request = {
      createsModule: false,
      checks: findings.map(({ head }) => head.start),
      omit: ["preview", "edits"] as const,
    };
    const result = await this.typed.lint(
      project.options,
      task,
      request,
      () => document.revision === revision,
    );
    for (const finding of findings) {
      const isSame = ({ rule, head }: Pick<Finding, "rule" | "head">): boolean =>
        rule === finding.rule && head.start === finding.head.start;
      finding.typeError = result?.findings.find(isSame)?.typeError;
    }
  }
}
