import type { Choose } from "./chooser.ts";

/** What `xs` holds. With evidence in the program, the data honours it. */
export interface Shape {
  container: "list" | "table";
  elements: "records" | "values";
  valueType: "unknown" | "number" | "number | null" | "string";
}

/** Expressions for one step of a loop. */
export interface Item {
  element: string;
  /** The position, or a table's key. */
  index?: string;
  /** What gets compared or added. */
  value: string;
  isRecord: boolean;
}

/** What the data has to be like for a caveat to apply, as expressions. */
export interface Facts {
  key: string;
  /** Besides the key: what is collected or returned for an element. */
  kept?: string;
  /** Keys that compete without passing the guard: seeds, thresholds and fallbacks. */
  rivals?: string[];
  /** When set, only a tie for this end counts. */
  extreme?: "min" | "max" | "both";
  /** The number that stands for "nothing yet". */
  sentinel?: number;
  /** Set when a test such as `!best ||` takes a falsy key for "nothing yet". */
  takesFalsyKeyForNone?: boolean;
}

export interface Scene {
  choose: Choose;
  item: Item;
  /** The item's value, or a temporary that holds it. */
  key: string;
  /** Set when the loop may `break` and `return`. */
  canLeave: boolean;
  /** The first element, where the source is a plain list. */
  first?: Item;
}

/** What a loop does with each element that passes its guard. */
export interface Ending {
  /** Seeds by variable name. */
  state: Record<string, string>;
  condition?: string;
  updates: string[];
  /** The next value of the only state variable, for a reduce that does not assign. */
  next?: string;
  result: string;
  facts: Facts;
}

export interface Body {
  lines: string[];
  facts: Facts;
  /** Statements that run `report` for each element that counts. */
  visit(report: string): string[];
}

export const block = (head: string, lines: string[], tail = "}"): string[] => [
  `${head} {`,
  ...lines.map((line) => `  ${line}`),
  tail,
];

export function itemOf(element: string, { elements }: Shape, index?: string): Item {
  const isRecord = elements === "records";
  return { element, index, isRecord, value: isRecord ? `${element}.v` : element };
}
