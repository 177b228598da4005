/** The analyses of a component's scripts, as one analysis of its text. */
import type {
  Analysis,
  Edit,
  Fault,
  Finding,
  LibraryName,
  Notice,
  Prospect,
  Range,
} from "../types.ts";
import { placed, placedEdits } from "./scripts.ts";

interface Part {
  unit: Range;
  analysis: Analysis;
  /** The script's own finding for each of the component's. */
  originals: Map<Finding, Finding>;
}

export class ComponentAnalysis implements Analysis {
  findings: Finding[];
  readonly faults: Fault[];
  readonly dependOnTypes: Range[] = [];
  readonly prospects = new Map<number, Prospect>();
  private readonly parts: Part[];

  constructor(scripts: Pick<Part, "unit" | "analysis">[]) {
    this.parts = scripts.map(({ unit, analysis }) => ({
      unit,
      analysis,
      originals: new Map(analysis.findings.map((one) => [placedFinding(unit, one), one])),
    }));
    this.findings = this.parts
      .flatMap(({ originals }) => [...originals.keys()])
      .sort((a, b) => a.head.start - b.head.start);
    this.faults = scripts.flatMap(({ unit, analysis }) =>
      analysis.faults.map((fault) => ({ ...fault, offset: fault.offset + unit.start })),
    );
  }

  notices(): Notice[] {
    return this.parts.flatMap(({ unit, analysis }) =>
      analysis.notices().map((notice) => ({ ...notice, ...placed(unit, notice) })),
    );
  }

  get library(): LibraryName {
    const part = this.parts.find(({ originals }) => originals.size > 0) ?? this.parts.at(-1);
    return part?.analysis.library ?? "inline";
  }

  /** One script in a pass, since the next may share its scope and has to see the names that it adds. */
  combine(wanted: readonly Finding[]): { edits: Edit[]; applied: Finding[] } {
    for (const { unit, analysis, originals } of this.parts) {
      const own = analysis.combine(wanted.flatMap((one) => originals.get(one) ?? []));
      const applied = wanted.filter((one) => own.applied.includes(originals.get(one)!));
      if (applied.length > 0) return { edits: placedEdits(unit, own.edits), applied };
    }
    return { edits: [], applied: [] };
  }
}

export function placedFinding(unit: Range, finding: Finding): Finding {
  const { head, extent, fix } = finding;
  const moved = { ...finding, head: placed(unit, head), extent: placed(unit, extent) };
  if (fix)
    moved.fix = {
      ...fix,
      edits: () => placedEdits(unit, fix.edits()),
      preview: () =>
        fix
          .preview()
          .map((line) =>
            line.offset === undefined ? line : { ...line, offset: line.offset + unit.start },
          ),
    };
  return moved;
}
