import { attempt } from "./decline.ts";
import { bugFinding, editsOf, findingOf } from "./findings.ts";
import type { Parts } from "./findings.ts";
import type { Rule } from "./idioms/idiom.ts";
import { ladderOf } from "./ladder.ts";
import { candidatesIn, isOrderingCall } from "./loops/candidates.ts";
import { lift } from "./loops/lift.ts";
import type { Loop } from "./loops/loop.ts";
import { prospectsOf } from "./loops/prospects.ts";
import { isInsideHelper } from "./quiet.ts";
import { Recogniser } from "./recognise.ts";
import type { Match } from "./recognise.ts";
import type { Workshop } from "./rewrite/draft.ts";
import { Toolbox } from "./rewrite/toolbox.ts";
import { BUGS } from "./rules.ts";
import { isSuppressed } from "./suppression.ts";
import { statementList } from "./syntax/ast.ts";
import type { Node } from "./syntax/ast.ts";
import { parseFile } from "./syntax/parse.ts";
import { SourceFile } from "./syntax/source-file.ts";
import { LEVELS } from "./types.ts";
import type {
  Analysis,
  Edit,
  Fault,
  Finding,
  Level,
  LibraryName,
  Options,
  Range,
} from "./types.ts";

export function analyze(text: string, options: Options): Analysis {
  const file = parseFile(text, options.filename, options.parser);
  if (!(file instanceof SourceFile)) {
    return {
      findings: [],
      syntaxError: file,
      faults: [],
      library: "inline",
      combine: () => ({ edits: [], applied: [] }),
    };
  }
  return new FileAnalysis(file, options);
}

/** A class, because a getter in an object literal would keep every file's tree alive until a full collection. */
class FileAnalysis implements Analysis {
  readonly findings: Finding[] = [];
  readonly faults: Fault[] = [];
  private readonly parts = new Map<Finding, Parts>();
  private readonly workshop: Workshop;

  constructor(file: SourceFile, options: Options) {
    let toolbox: Toolbox | undefined;
    this.workshop = {
      file,
      options,
      toolbox: () => (toolbox ??= new Toolbox(file, options)),
      declared: new Map(),
    };
    for (const node of candidatesIn(file)) {
      try {
        this.examine(node);
      } catch (error) {
        this.noteFault("lifting", node, error);
      }
    }
    this.findings.sort((a, b) => a.head.start - b.head.start);
  }

  get library(): LibraryName {
    return this.workshop.toolbox().library;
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
        this.workshop,
        applied.map((finding) => this.parts.get(finding)!),
      ),
      applied,
    };
  }

  private examine(node: Node): void {
    const { file, options } = this.workshop;
    const onDecline =
      options.onDecline && ((reason: string): void => options.onDecline!(reason, node.start));
    const prospects = prospectsOf(file, node);
    const isLoop = !isOrderingCall(node);
    if (isLoop && !prospects.ending && !prospects.source && !prospects.bug)
      return onDecline?.("the body does more than build a result");
    const loop = isLoop ? attempt(() => lift(file, node), onDecline) : undefined;
    if (loop && prospects.bug) this.lookForBugs(loop);
    if ((isLoop && !loop) || isInsideHelper(file, node)) return;

    const onFault = (rule: string, error: unknown): void => this.noteFault(rule, node, error);
    const match = new Recogniser(this.workshop, node, { onFault, onDecline }).match(
      loop,
      prospects,
    );
    const level = match && this.levelAt(node, match.head, match.rule, ownLevel(match));
    if (!match || !level) return;
    const finding = findingOf(match, level, this.workshop);
    const ladder = loop && ladderOf(loop);
    if (ladder) finding.ladder = ladder;
    this.findings.push(finding);
    match.draft.claimNames();
    if (finding.fix)
      this.parts.set(finding, { edits: match.rewrite.edits, tools: match.draft.tools });
  }

  private lookForBugs(loop: Loop): void {
    for (const { rule, inspect } of BUGS) {
      try {
        const report = attempt(() => inspect(loop));
        const level = report && this.levelAt(loop.node, loop.head, rule, rule.level);
        if (report && level) this.findings.push(bugFinding(rule, level, loop, report));
      } catch (error) {
        this.noteFault(rule.id, loop.node, error);
      }
    }
  }

  /** Undefined if the finding is suppressed or not wanted. */
  private levelAt(node: Node, head: Range, rule: Rule, own: Level): Finding["level"] | undefined {
    const { file, options } = this.workshop;
    return isSuppressed(file, rule.id, linesOf(file, node, head))
      ? undefined
      : levelOf(rule, own, options);
  }

  private noteFault(rule: string, node: Node, error: unknown): void {
    this.faults.push({
      rule,
      offset: node.start,
      message: error instanceof Error ? error.message : String(error),
    });
  }
}

function ownLevel({ rule, readsWell, isAwkward }: Match): Level {
  if (isAwkward) return "info";
  return readsWell ? "hint" : rule.level;
}

/** A level that the user set stands as it is. */
function levelOf(rule: Rule, own: Level, options: Options): Finding["level"] | undefined {
  const level = options.rules?.[rule.id] ?? own;
  const isWanted =
    LEVELS.indexOf(level) >= LEVELS.indexOf(options.minimumLevel ?? "hint") &&
    (options.only?.includes(rule.id) ?? true);
  return isWanted && level !== "off" ? level : undefined;
}

function linesOf(file: SourceFile, node: Node, head: Range): Range {
  const statement = [node, ...file.ancestors(node)].find((above) =>
    statementList(file.parent(above)),
  );
  return { start: Math.min(statement?.start ?? node.start, head.start), end: head.end };
}
