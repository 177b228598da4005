import { noticesOf } from "../../engine/analyze.ts";
import { analyze, checkFixes, fixText, mayHaveFindings, type Fixed } from "../../engine/index.ts";
import type { Earlier } from "../changes/changed-files.ts";
import { changedSince } from "../changes/changed-lines.ts";
import { writeNewModule } from "../helper-modules/create.ts";
import type { NewModule } from "../neighbours/neighbours.ts";
import type { TypeChecker } from "../types/checker.ts";
import { hold, recall, type HeldLook } from "./first-look.ts";
import { missingModuleIn, plannedModuleFor, withImportedHelpers } from "./helpers.ts";
import { withTypes } from "./with-types.ts";
import type { Analysis, Fault, Finding, Options } from "../../engine/types.ts";
import { decode, encode, fromString } from "../files/encoding.ts";
import { describeError, FileError } from "../files/errors.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "../files/limits.ts";
import type { Project } from "../project.ts";
import { emptyResult, failedResult, type FileResult, type PrintedFinding } from "./results.ts";
import { skipByText } from "../search/skip-reasons.ts";
import { readSource, writeSource, type SourceFile } from "../files/source-file.ts";

export type FixPart = "preview" | "edits";

export interface LintRequest {
  /** Which rewrites to write to the file: the safe ones, or those with caveats too. */
  fix?: "safe" | "unsafe";
  /** Write nothing, and give the rewrites as the result's `change`. */
  dryRun?: boolean;
  /** Parse even a file that cannot hold a finding, to report its syntax errors. */
  alwaysParse?: boolean;
  /** The parts of each fix that nobody will read, and that are not worked out. */
  omit?: readonly FixPart[];
  /** In place of the project's. */
  minimumLevel?: Options["minimumLevel"];
  /** Where the heads start of those findings whose fixes are tried on the compiler, each by itself. */
  checks?: readonly number[];
  firstLook?: HeldLook;
  /** A file that awaits types will be done again with them, so its findings are left out until then. */
  asksAgain?: boolean;
  /** Only what differs from this text is reported and fixed. */
  earlier?: Earlier;
  /** Count the hints that the level hides: as a run would show them, or roughly, without types. */
  hiddenHints?: "exactly" | "roughly";
  /** Point out the suppression comments that do nothing. */
  notices?: boolean;
  /** Whether a fix may create a helper module. By default, if the configuration says so and no bare edits are given out. */
  createsModule?: boolean;
}

/**
 * Never throws: whatever goes wrong is the result's `error`.
 * @param checker Without one, a result that needs types says that it `awaitsTypes`.
 */
export function lintFile(
  project: Project,
  file: string,
  request: LintRequest = {},
  checker?: TypeChecker,
): FileResult {
  return lintSource(project, file, () => readSource(file), request, checker);
}

/** As `lintFile`, for contents that come from elsewhere. */
export function lintContents(
  project: Project,
  file: string,
  contents: Uint8Array | string,
  request: LintRequest & { dryRun: true },
  checker?: TypeChecker,
): FileResult {
  if (contents.length > MAX_FILE_BYTES) return failedResult(file, `cannot be read: ${TOO_LARGE}`);
  const read = (): SourceFile => {
    if (typeof contents === "string") return { path: file, ...fromString(contents) };
    const bytes = Buffer.from(contents);
    return { path: file, bytes, ...decode(bytes) };
  };
  return lintSource(project, file, read, request, checker);
}

function lintSource(
  project: Project,
  file: string,
  read: () => SourceFile,
  request: LintRequest,
  checker: TypeChecker | undefined,
): FileResult {
  try {
    const source = read();
    const skipped = skipByText(source.text);
    if (skipped) return { ...emptyResult(file), skipped };
    if (!request.alwaysParse && !mayHaveFindings(source.text))
      return request.notices && source.text.includes("loopless-")
        ? withNotices(emptyResult(file), source.text, optionsOf(project, source, request))
        : emptyResult(file);
    const sharesHelpers = project.configurationFor(file).settings.helpers === "module";
    const createsModule =
      request.createsModule ??
      (sharesHelpers && (!!request.fix || !!request.omit?.includes("edits")));
    const toCreate = createsModule ? plannedModuleFor(project, file) : () => undefined;
    const options = optionsOf(project, source, request, toCreate);
    // The compiler has to see the module before it is written.
    const planned =
      createsModule && checker && options.neighbours?.helperModule()?.isMissing && toCreate();
    if (planned) checker.setUnsaved(planned.path, planned.source);
    const {
      outcome: [outcome, hiddenHints],
      ...aboutTypes
    } = withTypes(project, options, checker, (typed) => {
      const text =
        request.fix && sharesHelpers && createsModule
          ? withImportedHelpers(source.text, typed)
          : source.text;
      const fixed = outcomeOf(text, typed, request);
      return [fixed, countHints(fixed, typed, request)] as const;
    });
    if (aboutTypes.awaitsTypes && request.fix) return { ...emptyResult(file), ...aboutTypes };
    if (aboutTypes.awaitsTypes && request.asksAgain) {
      const firstLook = hold({ text: source.text, prospects: outcome.analysis.prospects });
      return {
        ...emptyResult(file),
        ...aboutTypes,
        firstLook,
        unit: JSON.stringify(project.homeOf(file)),
      };
    }
    const edited = [
      outcome.text,
      ...(request.createsModule ? outcome.analysis.findings.map(({ fix }) => fix?.adds) : []),
    ].join();
    const created = createsModule ? missingModuleIn(edited, options, toCreate) : undefined;
    if (created && request.fix && !request.dryRun) writeNewModule(created);
    const result = deliver(source, options, outcome, request);
    if (created) result.created = created;
    if (hiddenHints > 0) result.hiddenHints = hiddenHints;
    if (request.notices && !result.error) withNotices(result, outcome.text, options);
    // The fixes in other files are tried on top of these.
    if (outcome.text !== source.text && !result.error) checker?.setUnsaved(file, outcome.text);
    return { ...result, ...aboutTypes };
  } catch (error) {
    return failedResult(file, describeFailure(file, error));
  }
}

function optionsOf(
  project: Project,
  { path, text }: SourceFile,
  { minimumLevel, firstLook, earlier }: LintRequest,
  toCreate?: () => NewModule | undefined,
): Options {
  const options = project.optionsFor(path, text, toCreate);
  options.minimumLevel = minimumLevel ?? options.minimumLevel;
  options.firstLook = recall(text, firstLook);
  options.scope = earlier && changedSince(earlier);
  return options;
}

function countHints(
  { text, analysis }: Fixed,
  options: Options,
  { hiddenHints }: LintRequest,
): number {
  if (!hiddenHints) return 0;
  const roughly = {
    types: undefined,
    passesOver: new Set(analysis.findings.map(({ head }) => head.start)),
  };
  const { findings } = analyze(text, {
    ...options,
    ...(hiddenHints === "roughly" && roughly),
    minimumLevel: "hint",
    firstLook: undefined,
  });
  return findings.filter(({ level }) => level === "hint").length;
}

function withNotices(result: FileResult, text: string, options: Options): FileResult {
  const notices = noticesOf(text, options);
  return notices.length > 0 ? Object.assign(result, { notices, text }) : result;
}

/** With whatever types the options hold. It changes no file. */
export function lintText(
  text: string,
  options: Options,
  request: Pick<LintRequest, "omit" | "checks">,
): FileResult {
  return toResult(text, options, outcomeOf(text, options, request).analysis, request.omit);
}

function outcomeOf(text: string, options: Options, { fix, checks }: LintRequest): Fixed {
  if (fix) return fixText(text, options, { unsafe: fix === "unsafe" });
  const analysis = analyze(text, options);
  const isWanted = ({ head }: Finding): boolean => !!checks?.includes(head.start);
  checkFixes(text, options, analysis.findings.filter(isWanted));
  return { text, fixed: 0, analysis };
}

function deliver(
  source: SourceFile,
  options: Options,
  { text, fixed, analysis, error, pasted }: Fixed,
  { dryRun, omit }: LintRequest,
): FileResult {
  try {
    if (text !== source.text && !dryRun) writeSource(source, text);
  } catch (failure) {
    const message = describeFailure(source.path, failure);
    return { ...lintText(source.text, options, { omit }), error: { message } };
  }
  const result = { ...toResult(text, options, analysis, omit), fixed };
  if (pasted?.length) result.pasted = pasted;
  if (text !== source.text && dryRun) {
    result.change = { before: source.bytes, after: encode(text, source.encoding) };
  }
  if (error) result.error ??= { message: `was not fully fixed: ${error}` };
  return result;
}

function toResult(
  text: string,
  options: Options,
  analysis: Analysis,
  omit: readonly FixPart[] = [],
): FileResult {
  const result = emptyResult(options.filename);
  result.faults = [...analysis.faults];
  result.findings = analysis.findings.flatMap(
    (finding) => print(finding, omit, result.faults) ?? [],
  );
  if (analysis.syntaxError) {
    const { message, offset } = analysis.syntaxError;
    result.error = { message: `cannot be parsed: ${message}`, offset };
  }
  if (result.error || result.findings.length > 0 || result.faults.length > 0) result.text = text;
  if (!result.error && result.findings.length > 0) result.library = analysis.library;
  if (!result.error && options.library !== "auto" && options.library !== analysis.library) {
    result.missingLibrary = options.library;
  }
  return result;
}

/** Fixes are printed lazily, so a rule can still fail here; that costs its finding only. */
function print(
  { fix, ...finding }: Finding,
  omit: readonly FixPart[],
  faults: Fault[],
): PrintedFinding | undefined {
  if (!fix) return finding;
  try {
    const preview = omit.includes("preview") ? [] : fix.preview();
    const edits = omit.includes("edits") ? [] : fix.edits();
    return { ...finding, fix: { ...fix, preview, edits } };
  } catch (error) {
    faults.push({ rule: finding.rule, offset: finding.head.start, message: describeError(error) });
    return undefined;
  }
}

function describeFailure(file: string, error: unknown): string {
  if (!(error instanceof FileError)) return `cannot be analysed: ${describeError(error)}`;
  return error.path === file ? error.reason : error.message;
}
