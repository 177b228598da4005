import { candidatesIn } from "./candidates.ts";
import { ComponentAnalysis } from "./components/analysis.ts";
import { isComponent } from "./components/frameworks.ts";
import { scriptsOf } from "./components/scripts.ts";
import { benchFor, type Bench } from "./examine.ts";
import { editsOf, type Parts } from "./findings.ts";
import { inquire } from "./inquire.ts";
import { RULES } from "./rules.ts";
import { noticesIn } from "./suppression.ts";
import { parseFile, type SyntaxProblem } from "./syntax/parse.ts";
import { SourceFile } from "./syntax/source-file.ts";
import type {
  Analysis,
  Edit,
  Fault,
  Finding,
  LibraryName,
  Notice,
  Options,
  Prospect,
  Range,
} from "./types.ts";

export function analyze(text: string, options: Options): Analysis {
  const analysis = isComponent(options.filename)
    ? analyzeComponent(text, options)
    : analyzeFile(text, options);
  const { findings } = analysis;
  const isWanted = findings.length > 0 && options.scope?.(text);
  if (isWanted)
    analysis.findings = findings.filter(({ head, extent }) =>
      isWanted({ start: head.start, end: extent.end }),
    );
  return analysis;
}

/** A suppression is needed if any run could report what it covers, so this is an analysis of its own. */
export function noticesOf(text: string, options: Options): Notice[] {
  if (!text.includes("loopless-")) return [];
  const widest = {
    only: undefined,
    minimumLevel: undefined,
    types: undefined,
    firstLook: undefined,
    scope: undefined,
    ignoresTaste: true,
  };
  const notices = analyze(text, { ...options, ...widest }).notices();
  const isWanted = notices.length > 0 && options.scope?.(text);
  return isWanted ? notices.filter(isWanted) : notices;
}

function analyzeFile(text: string, options: Options): Analysis {
  const file = parseFile(text, options.filename, options.parser, options.surroundings);
  return file instanceof SourceFile ? new FileAnalysis(file, options) : unparsed(file);
}

function analyzeComponent(text: string, options: Options): Analysis {
  const units = scriptsOf(text, options);
  if (!Array.isArray(units)) return unparsed(units);
  return new ComponentAnalysis(
    units.map((unit) => ({ unit, analysis: analyzeFile(unit.text, unit.options) })),
  );
}

function unparsed(syntaxError: SyntaxProblem): Analysis {
  return {
    findings: [],
    syntaxError,
    faults: [],
    dependOnTypes: [],
    prospects: new Map(),
    notices: () => [],
    library: "inline",
    combine: () => ({ edits: [], applied: [] }),
  };
}

/** A class, because a getter in an object literal would keep every file's tree alive until a full collection. */
class FileAnalysis implements Analysis {
  findings: Finding[] = [];
  private readonly inDoubt: Range[] = [];
  readonly faults: Fault[] = [];
  readonly dependOnTypes: Range[] = [];
  readonly prospects = new Map<number, Prospect>();
  private readonly parts = new Map<Finding, Parts>();
  private readonly bench: Bench;

  constructor(file: SourceFile, options: Options) {
    this.bench = benchFor(file, options);
    const known = options.firstLook?.text === file.text ? options.firstLook.prospects : undefined;
    for (const candidate of candidatesIn(file)) {
      if ((known && !known.has(candidate.offset)) || options.passesOver?.has(candidate.offset))
        continue;
      const offset = candidate.node.start;
      const onFault = (rule: string, error: unknown): void => {
        this.faults.push({
          rule,
          offset,
          message: error instanceof Error ? error.message : String(error),
        });
      };
      const onDecline =
        options.onDecline && ((reason: string): void => options.onDecline!(reason, offset));
      try {
        const faults = this.faults.length;
        const onRetry = (): unknown => (this.faults.length = faults);
        const observer = { onFault, onDecline, onRetry };
        const { examined, prospect } = inquire(
          this.bench,
          candidate,
          observer,
          known?.get(candidate.offset),
        );
        if (prospect || this.faults.length > faults)
          this.prospects.set(candidate.offset, prospect ?? "settled");
        if (prospect && prospect !== "settled")
          this.dependOnTypes.push({ start: offset, end: candidate.node.end });
        if (prospect === "open" && examined.length === 0) this.inDoubt.push(candidate.node);
        for (const { finding, parts } of examined) {
          this.findings.push(finding);
          if (parts) this.parts.set(finding, parts);
        }
      } catch (error) {
        onFault("lifting", error);
        this.prospects.set(candidate.offset, "settled");
      }
    }
    this.findings.sort((a, b) => a.head.start - b.head.start);
  }

  notices(): Notice[] {
    return noticesIn(
      this.bench.file,
      RULES.map(({ id }) => id),
      this.inDoubt,
    );
  }

  get library(): LibraryName {
    return this.bench.library();
  }

  combine(wanted: readonly Finding[]): { edits: Edit[]; applied: Finding[] } {
    const fixable = wanted.filter((finding) => this.parts.has(finding));
    const applied: Finding[] = [];
    for (const finding of fixable.sort(
      (a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end,
    )) {
      if (finding.extent.start >= (applied.at(-1)?.extent.end ?? 0)) applied.push(finding);
    }
    return {
      edits: editsOf(
        this.bench,
        applied.map((finding) => this.parts.get(finding)!),
      ),
      applied,
    };
  }
}
