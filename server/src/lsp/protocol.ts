// The names and shapes that the server and the VS Code client agree on. The client bundles this
// file, so it imports nothing.

/** The source of diagnostics, and the section of the settings. */
export const NAME = "loopless";

export const LINT_WORKSPACE = "loopless.lintWorkspace";

/** The result of `LINT_WORKSPACE`. */
export interface LintSummary {
  /** How many files were checked. */
  files: number;
  findings: number;
  /** How many files or folders could not be checked. The log names each, with the cause. */
  failures: number;
  cancelled: boolean;
}

/** The file extension whose syntax a document of each language has. */
export const EXTENSION_BY_LANGUAGE: ReadonlyMap<string, string> = new Map([
  ["javascript", ".js"],
  ["javascriptreact", ".jsx"],
  ["typescript", ".ts"],
  ["typescriptreact", ".tsx"],
]);
