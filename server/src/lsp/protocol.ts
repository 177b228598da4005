// The names and shapes that the server and the VS Code client agree on. The client bundles this
// file, so it imports only types.
import type { TextDocumentEdit } from "vscode-languageserver";
import type { ConfigurationChange } from "../project/configuration/edit.ts";
import type { Place } from "../project/files/errors.ts";

/** The source of diagnostics, and the section of the settings. */
export const NAME = "loopless";

export const LINT_WORKSPACE = "loopless.lintWorkspace";
/** Takes `{ uri }`, and returns a `FixSummary`. */
export const FIX_ALL = "loopless.fixAll";
/**
 * Returns `WorkspaceFixes`. Given `{ dryRun: true }`, it leaves applying them to the caller, and
 * with `texts: true` besides, it adds what a diff needs.
 */
export const FIX_WORKSPACE = "loopless.fixWorkspace";
/** Takes a `Configure`. */
export const CONFIGURE = "loopless.configure";

/** A notification to a client that has `editsConfiguration`: the user wants to see the settings. */
export const OPEN_SETTINGS = "loopless/openSettings";

/** What a client may say of itself in `initializationOptions`. */
export interface ClientOptions {
  /** It carries out `CONFIGURE` itself, in its own settings where no file applies. */
  editsConfiguration?: boolean;
}

export interface Configure {
  /** The document that the change is for. */
  uri: string;
  change: ConfigurationChange;
  /** The URI of the configuration file that applies to it. */
  file?: string;
}

/** A request that takes `{ uri }`, and returns a `DocumentStatus`, or null if it is not open. */
export const DOCUMENT_STATUS = "loopless/documentStatus";

export interface RunSummary {
  /** How many files were checked. */
  files: number;
  /** How many files or folders could not be checked. The log names each, with the cause. */
  failures: number;
  cancelled: boolean;
  /** Why a configuration or folder kept files out of the run, for the first that did. */
  cause?: string;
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
  /** What would help, in whole sentences, if nothing was fixed. */
  advice?: string;
}

export interface WorkspaceFixes extends RunSummary {
  fixed: number;
  /** One edit for each file, so that no preview can part a rewrite from its import or helper. */
  changes: TextDocumentEdit[];
  /** One for each of `changes`, if they were asked for. */
  texts?: FixedText[];
}

export interface FixedText {
  before: string;
  after: string;
  fixed: number;
}

export type DocumentStatus =
  | {
      state: "checked";
      findings: number;
      hints: number;
      library: string;
      configuration?: string;
      /** The editor's settings that count for nothing, since `configuration` says otherwise. */
      overridden?: string[];
    }
  /** `reason` is a clause: "it is minified". `failed` is for what the user should mend. */
  | { state: "skipped" | "failed" | "unparsed"; reason: string; place?: Place };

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
