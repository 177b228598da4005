import type { Level } from "../types.ts";

/** A rule as users meet it. Its page, `loopless explain` and a test are all made from this. */
export interface Rule {
  id: string;
  /** For a rewrite that is clearly better. The judge may lower it to a hint, or raise an awkward reduce to info. */
  level: Exclude<Level, "off">;
  summary: string;
  /** Ruby's name for it. */
  ruby: string;
  /** JavaScript, rewritten with inline helpers. `after` leaves the helpers' definitions out. */
  example: { before: string; after: string };
}
