/** Turns what the rules found into findings with fixes. */
import type { Report } from "./bugs/bug.ts";
import type { Rule } from "./idioms/idiom.ts";
import type { Loop } from "./loops/loop.ts";
import type { Match } from "./recognise.ts";
import type { Workshop } from "./rewrite/draft.ts";
import { previewOf, sortEdits } from "./rewrite/edits.ts";
import type { Tool } from "./rewrite/toolbox.ts";
import { CAVEAT_IDS } from "./types.ts";
import type { Edit, Finding, Fix } from "./types.ts";

/** A fix's own edits, and the functions that it needs the file to have. */
export interface Parts {
  edits: Edit[];
  tools: Tool[];
}

/** Edits at one offset become one edit, imports first and helpers last, since editors differ on their order. */
export function editsOf(workshop: Workshop, all: Parts[]): Edit[] {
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

export function findingOf(match: Match, level: Finding["level"], workshop: Workshop): Finding {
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
  const title = `Use ${uses}${caveats.length > 0 ? ` (${caveats.map(({ message }) => message).join("; ")})` : ""}`;
  finding.fix = fixOf(workshop, isSafe ? "safe" : "caveats", title, rewrite.preview, {
    edits: rewrite.edits,
    tools,
  });
  return finding;
}

export function bugFinding(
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

/** Apart from `findingOf`, so that a fix's closures do not keep the whole draft alive. */
function fixOf(
  workshop: Workshop,
  safety: Fix["safety"],
  title: string,
  preview: string,
  parts: Parts,
): Fix {
  return { safety, title, preview: () => preview, edits: () => editsOf(workshop, [parts]) };
}
