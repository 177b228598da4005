import type { Report } from "./bugs/bug.ts";
import { attempt } from "./decline.ts";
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
import { previewOf, sortEdits } from "./rewrite/edits.ts";
import { Toolbox } from "./rewrite/toolbox.ts";
import type { Tool } from "./rewrite/toolbox.ts";
import { BUGS } from "./rules.ts";
import { isSuppressed } from "./suppression.ts";
import { statementList } from "./syntax/ast.ts";
import type { Node } from "./syntax/ast.ts";
import { parseFile } from "./syntax/parse.ts";
import { SourceFile } from "./syntax/source-file.ts";
import { CAVEAT_IDS, LEVELS } from "./types.ts";
import type { Analysis, Edit, Fault, Finding, Level, Options, Range } from "./types.ts";

/** A fix's own edits, and the functions that it needs the file to have. */
interface Parts {
  edits: Edit[];
  tools: Tool[];
}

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
  let toolbox: Toolbox | undefined;
  const workshop: Workshop = {
    file,
    options,
    toolbox: () => (toolbox ??= new Toolbox(file, options)),
    declared: new Map(),
  };
  const parts = new Map<Finding, Parts>();
  const faults: Fault[] = [];
  const findings: Finding[] = [];

  for (const node of candidatesIn(file)) {
    const onFault = (rule: string, error: unknown): void => {
      faults.push({
        rule,
        offset: node.start,
        message: error instanceof Error ? error.message : String(error),
      });
    };
    const onDecline =
      options.onDecline && ((reason: string): void => options.onDecline!(reason, node.start));
    try {
      const prospects = prospectsOf(node);
      const isLoop = !isOrderingCall(node);
      if (isLoop && !prospects.ending && !prospects.source && !prospects.bug) {
        onDecline?.("the body does more than build a result");
        continue;
      }
      const loop = isLoop ? attempt(() => lift(file, node), onDecline) : undefined;
      if (isLoop && !loop) continue;
      const isWanted = (
        rule: Rule,
        head: Range,
        own: Level = rule.level,
      ): Finding["level"] | undefined =>
        isSuppressed(file, rule.id, linesOf(file, node, head))
          ? undefined
          : levelOf(rule, own, options);
      for (const bug of loop && prospects.bug ? BUGS : []) {
        try {
          const report = attempt(() => bug.inspect(loop!));
          const level = report && isWanted(bug.rule, loop!.head);
          if (report && level) findings.push(bugFinding(bug.rule, level, loop!, report));
        } catch (error) {
          onFault(bug.rule.id, error);
        }
      }
      const match = isInsideHelper(file, node)
        ? undefined
        : new Recogniser(workshop, node, { onFault, onDecline }).match(loop, prospects);
      const level = match && isWanted(match.rule, match.head, ownLevel(match));
      if (!match || !level) continue;
      const finding = findingOf(match, level, workshop);
      const ladder = loop && ladderOf(loop);
      if (ladder) finding.ladder = ladder;
      findings.push(finding);
      match.draft.claimNames();
      if (finding.fix) parts.set(finding, { edits: match.rewrite.edits, tools: match.draft.tools });
    } catch (error) {
      onFault("lifting", error);
    }
  }
  return {
    findings: findings.sort((a, b) => a.head.start - b.head.start),
    faults,
    get library() {
      return workshop.toolbox().library;
    },
    combine(wanted) {
      const applied: Finding[] = [];
      for (const finding of wanted
        .filter((one) => parts.has(one))
        .sort((a, b) => a.extent.start - b.extent.start || b.extent.end - a.extent.end)) {
        if (finding.extent.start >= (applied.at(-1)?.extent.end ?? 0)) applied.push(finding);
      }
      return {
        edits: editsOf(
          workshop,
          applied.map((finding) => parts.get(finding)!),
        ),
        applied,
      };
    },
  };
}

/** Edits at one offset become one edit, imports first and helpers last, since editors differ on their order. */
function editsOf(workshop: Workshop, all: Parts[]): Edit[] {
  const provided =
    all.length > 0 ? workshop.toolbox().provide(all.flatMap(({ tools }) => tools)) : [];
  const joined: Edit[] = [];
  for (const edit of sortEdits([...provided, ...all.flatMap(({ edits }) => edits)])) {
    const last = joined.at(-1);
    if (last && edit.start <= last.end)
      joined[joined.length - 1] = {
        start: last.start,
        end: Math.max(last.end, edit.end),
        text: last.text + edit.text,
      };
    else joined.push(edit);
  }
  return joined;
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

function findingOf(match: Match, level: Finding["level"], workshop: Workshop): Finding {
  const { rule, subject, computes, head, draft, rewrite } = match;
  const { tools } = draft;
  const caveats = CAVEAT_IDS.flatMap((id) =>
    draft.caveats.has(id) ? [{ id, message: draft.caveats.get(id)! }] : [],
  );
  const uses = [
    ...new Set([
      ...tools.map(({ spelling }) => spelling.name),
      ...(match.native ? [match.native] : []),
    ]),
  ].join(" and ");
  const finding: Finding = {
    rule: rule.id,
    level,
    message: `This ${subject} ${computes}: use ${uses}.`,
    head,
    extent: rewrite.extent,
    caveats,
  };
  if (tools.some(({ clashes }) => clashes)) return { ...finding, caveats: [] };
  const isSafe = caveats.every(({ id }) => workshop.options.accept?.includes(id));
  finding.fix = {
    safety: isSafe ? "safe" : "caveats",
    title: `Use ${uses}${caveats.length > 0 ? ` (${caveats.map(({ message }) => message).join("; ")})` : ""}`,
    preview: () => rewrite.preview,
    edits: () => editsOf(workshop, [{ edits: rewrite.edits, tools }]),
  };
  return finding;
}

function bugFinding(
  rule: Rule,
  level: Finding["level"],
  { file, head, node, statement }: Loop,
  { message, repair }: Report,
): Finding {
  const ranges = [statement ?? node, ...(repair?.edits ?? [])];
  const extent = {
    start: Math.min(...ranges.map(({ start }) => start)),
    end: Math.max(...ranges.map(({ end }) => end)),
  };
  const shown = {
    start: file.lineStart(extent.start) + file.indentationAt(extent.start).length,
    end: extent.end,
  };
  const fix: Finding["fix"] = repair && {
    safety: "repair",
    title: repair.title,
    preview: () => previewOf(file, shown, repair.edits),
    edits: () => sortEdits(repair.edits),
  };
  return { rule: rule.id, level, message, head, extent, caveats: [], fix };
}
