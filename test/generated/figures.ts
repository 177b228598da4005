import type { Verdict } from "./check.ts";

function increment(counts: Map<string, number>, name: string, by = 1): void {
  counts.set(name, (counts.get(name) ?? 0) + by);
}

const total = (counts: Map<string, number>) => [...counts.values()].reduce((a, b) => a + b, 0);
const row = (name: string, ...cells: (string | number)[]) =>
  name.padEnd(24) + cells.map((cell) => String(cell).padStart(14)).join("");

const TABLES = [
  "safe",
  "withCaveats",
  "excused",
  "failures",
  "twisted",
  "twistedAndRewritten",
] as const;

/** The totals of a run. */
export class Figures {
  programs = 0;
  rewritten = 0;
  runs = 0;
  readonly safe = new Map<string, number>();
  readonly withCaveats = new Map<string, number>();
  readonly excused = new Map<string, number>();
  readonly failures = new Map<string, number>();
  readonly twisted = new Map<string, number>();
  readonly twistedAndRewritten = new Map<string, number>();

  add({ twists, applied, runs, excused, failure }: Verdict): void {
    this.programs++;
    this.runs += runs;
    if (applied.length > 0) this.rewritten++;
    for (const twist of twists) {
      increment(this.twisted, twist);
      if (applied.length > 0) increment(this.twistedAndRewritten, twist);
    }
    for (const { rule, fix } of applied) {
      increment(fix?.safety === "safe" ? this.safe : this.withCaveats, rule);
    }
    for (const caveat of excused) increment(this.excused, caveat);
    if (failure) increment(this.failures, failure.kind);
  }

  /** Takes in the totals of another process, which arrive without their methods. */
  merge(other: Figures): void {
    this.programs += other.programs;
    this.rewritten += other.rewritten;
    this.runs += other.runs;
    for (const table of TABLES) {
      for (const [name, count] of other[table]) increment(this[table], name, count);
    }
  }

  fixesBy(rule: string): number {
    return (this.safe.get(rule) ?? 0) + (this.withCaveats.get(rule) ?? 0);
  }

  toString(): string {
    const rules = [...new Set([...this.safe.keys(), ...this.withCaveats.keys()])].sort();
    return [
      row("programs", this.programs),
      row("rewritten", this.rewritten),
      row("runs compared", this.runs),
      "",
      row("twists", "programs", "rewritten"),
      ...[...this.twisted]
        .sort()
        .map(([twist, count]) =>
          row(`  ${twist}`, count, this.twistedAndRewritten.get(twist) ?? 0),
        ),
      "",
      row("fixes", "safe", "with caveats"),
      ...rules.map((id) => row(`  ${id}`, this.safe.get(id) ?? 0, this.withCaveats.get(id) ?? 0)),
      row("  all", total(this.safe), total(this.withCaveats)),
      "",
      row("differences excused", total(this.excused)),
      ...[...this.excused].sort().map(([caveat, count]) => row(`  ${caveat}`, count)),
      "",
      row("failures", total(this.failures)),
      ...[...this.failures].sort().map(([kind, count]) => `  ${count} × ${kind}`),
    ].join("\n");
  }
}
