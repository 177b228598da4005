import type { Notice, PreviewLine } from "../../engine/index.ts";
import type { Edit, Fault, Finding, Fix, LibraryName } from "../../engine/types.ts";
import type { NewModule } from "../neighbours/neighbours.ts";
import type { SkipReason } from "../search/skip-reasons.ts";
import type { HeldLook } from "./first-look.ts";

/** A fix with its text worked out. A part that the request omits is empty. */
export interface PrintedFix extends Pick<
  Fix,
  "safety" | "title" | "adds" | "helpers" | "unaccepted"
> {
  preview: PreviewLine[];
  edits: Edit[];
}

export interface PrintedFinding extends Omit<Finding, "fix"> {
  fix?: PrintedFix;
}

/** A file's bytes, in its own encoding. */
export interface Change {
  before: Uint8Array;
  after: Uint8Array;
}

/** What came of one file. It is plain data, so that it can cross between processes. */
export interface FileResult {
  path: string;
  /** What the offsets refer to: the text after any fixes. Empty when there are no offsets. */
  text: string;
  findings: PrintedFinding[];
  faults: Fault[];
  notices?: Notice[];
  /** How many hints the level hid, if they were counted. */
  hiddenHints?: number;
  /** How many rewrites were written to the file, or are in `change`. */
  fixed: number;
  /** The helpers that they pasted, and the helper module that they import, if that is new. */
  pasted?: string[];
  created?: NewModule;
  /** What a dry run would have written. */
  change?: Change;
  /** Why the file could not be read, parsed or written. */
  error?: { message: string; offset?: number };
  skipped?: SkipReason;
  /** The library that the fixes use. */
  library?: LibraryName;
  /** The library that was asked for, where the project does not depend on it. */
  missingLibrary?: LibraryName;
  /** The compiler could change this result, and was not asked. Nothing was written. */
  awaitsTypes?: boolean;
  /** With `awaitsTypes`: what is known already, and a key that is the same for files that are compiled together. */
  firstLook?: HeldLook;
  unit?: string;
  /** Why the compiler gave no types, although it was asked. */
  typesProblem?: string;
}

export function emptyResult(path: string): FileResult {
  return { path, text: "", findings: [], faults: [], fixed: 0 };
}

export function failedResult(path: string, message: string): FileResult {
  return { ...emptyResult(path), error: { message } };
}
