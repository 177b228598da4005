// The names and shapes that the server and the VS Code client agree on. The client bundles this
// file, so it imports only types.
import type { TextDocumentEdit } from "vscode-languageserver";

/** The source of diagnostics, and the section of the settings. */
export const NAME = "loopless";

export const LINT_WORKSPACE = "loopless.lintWorkspace";
/** Takes `{ uri }`, and returns a `FixSummary`. */
export const FIX_ALL = "loopless.fixAll";
/** Returns `WorkspaceFixes`. Given `{ dryRun: true }`, it leaves applying them to the caller. */
export const FIX_WORKSPACE = "loopless.fixWorkspace";

/** A request that takes `{ uri }`, and returns a `DocumentStatus`, or null if it is not open. */
export const DOCUMENT_STATUS = "loopless/documentStatus";

export interface RunSummary {
  /** How many files were checked. */
  files: number;
  /** How many files or folders could not be checked. The log names each, with the cause. */
  failures: number;
  cancelled: boolean;
}

/** The result of `LINT_WORKSPACE`. */
export interface LintSummary extends RunSummary {
  findings: number;
}

export interface FixSummary {
  fixed: number;
  /** The findings above hint level that have no safe rewrite. */
  remaining: number;
  /** Why the file was left alone, as a clause: "it does not parse". */
  obstacle?: string;
}

export interface WorkspaceFixes extends RunSummary {
  fixed: number;
  /** One edit for each file, so that no preview can part a rewrite from its import or helper. */
  changes: TextDocumentEdit[];
}

export type DocumentStatus =
  | { state: "checked"; findings: number; hints: number; library: string; configuration?: string }
  /** `reason` is a clause: "it is minified". `failed` is for what the user should mend. */
  | { state: "skipped" | "failed" | "unparsed"; reason: string };

/** The file extension whose syntax a document of each language has. */
export const EXTENSION_BY_LANGUAGE: ReadonlyMap<string, string> = new Map([
  ["javascript", ".js"],
  ["javascriptreact", ".jsx"],
  ["typescript", ".ts"],
  ["typescriptreact", ".tsx"],
  ["vue", ".vue"],
  ["svelte", ".svelte"],
  ["astro", ".astro"],
]);
