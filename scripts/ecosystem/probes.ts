import type { Expression } from "@oxc-project/types";
import { parseSync, Visitor } from "oxc-parser";
import type { ChangedFile } from "./changes.ts";
import type { Hunk } from "./hunks.ts";
import { PROBE } from "./workloads/probe.ts";

interface Site {
  start: number;
  end: number;
  line: number;
}

/**
 * The fixed text, with each rewrite's first call wrapped so that it reports when it has run.
 * A rewrite with no such call gets no probe, and so never counts as run.
 */
export function withProbes({ path, after, rewrites }: ChangedFile): string {
  const sites = sitesIn(path, after);
  const insertions: { offset: number; text: string }[] = [];
  const lastProbed = new Map<Hunk, Site>();
  for (const { id, hunk } of rewrites) {
    const from = lastProbed.get(hunk)?.end ?? 0;
    const site = sites.find(
      ({ start, line }) => start >= from && hunk.newStart <= line && line < hunk.newEnd,
    );
    if (!site) continue;
    lastProbed.set(hunk, site);
    insertions.push(
      { offset: site.start, text: `${PROBE}(${JSON.stringify(id)}, ` },
      { offset: site.end, text: ")" },
    );
  }
  let text = after;
  for (const insertion of insertions.toSorted((a, b) => b.offset - a.offset)) {
    text = text.slice(0, insertion.offset) + insertion.text + text.slice(insertion.offset);
  }
  return text;
}

/** The expressions that can be wrapped in a call, in source order and outermost first. */
function sitesIn(path: string, text: string): Site[] {
  const sites: Site[] = [];
  const add = ({ start, end }: Expression) => {
    sites.push({ start, end, line: lineAt(start) });
  };
  const lineStarts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const lineAt = (offset: number) => lineStarts.findLastIndex((start) => start <= offset) + 1;
  new Visitor({
    CallExpression: add,
    ChainExpression: add,
    NewExpression: add,
    ForOfStatement: ({ right }) => add(right),
    SpreadElement: ({ argument }) => add(argument),
  }).visit(parseSync(path, text).program);
  return sites;
}
