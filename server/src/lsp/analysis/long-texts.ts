/** A long text is analysed in another process, so that the server goes on answering meanwhile. */
import { analyze } from "../../engine/index.ts";
import type { Analysis, Finding, Options } from "../../engine/types.ts";
import { withTypes } from "../../project/linting/with-types.ts";

import { FileError } from "../../project/files/errors.ts";
import type { Job, Task } from "../../project/pool/messages.ts";
import { Pool } from "../../project/pool/pool.ts";
import type { Project } from "../../project/project.ts";
import type { FileResult, PrintedFinding } from "../../project/linting/results.ts";

/** In characters or bytes. About 15,000 lines, which would hold the server up noticeably. */
export const LONG_TEXT = 500_000;

/** What the server needs of an analysis. A process apart knows no library unless it has findings. */
export type Review = Pick<Analysis, "findings" | "faults" | "syntaxError"> &
  Partial<Pick<Analysis, "library" | "dependOnTypes" | "prospects">> & { awaitsTypes?: boolean };

/** For a text that is not long. */
export function reviewHere(project: Project, text: string, options: Options): Review {
  const { outcome, awaitsTypes } = withTypes(project, options, undefined, (probing) =>
    analyze(text, probing),
  );
  return Object.assign(outcome, { awaitsTypes });
}

/** Never rejects. @returns Nothing if `signal` ends it first. */
export async function lintApart(
  job: Job,
  task: Task,
  signal?: AbortSignal,
): Promise<FileResult | undefined> {
  const pool = new Pool(job);
  const close = (): void => pool.close();
  process.once("exit", close);
  try {
    const aborted = new Promise<[]>((resolve) => {
      signal?.addEventListener("abort", () => resolve([]));
    });
    return (await Promise.race([pool.lint([task]), aborted]))[0];
  } finally {
    process.off("exit", close);
    close();
  }
}

/** @returns Nothing if `signal` ends it first. @throws FileError */
export async function reviewApart(
  project: Project,
  path: string,
  text: string,
  signal: AbortSignal,
): Promise<Review | undefined> {
  const job = { project: project.options, request: {} };
  const result = await lintApart(job, { path, contents: text }, signal);
  return result && reviewOf(result);
}

/** @throws FileError */
export function reviewOf({
  path,
  findings,
  faults,
  library,
  error,
  awaitsTypes,
}: FileResult): Review {
  if (!error) return { findings: findings.map(toFinding), faults, library, awaitsTypes };
  if (error.offset === undefined) throw new FileError(path, error.message);
  const message = error.message.replace(/^cannot be parsed: /, "");
  return { findings: [], faults, syntaxError: { message, offset: error.offset } };
}

function toFinding({ fix, ...finding }: PrintedFinding): Finding {
  if (!fix) return finding;
  return { ...finding, fix: { ...fix, preview: () => fix.preview, edits: () => fix.edits } };
}
