import type { Choose } from "./chooser.ts";

/** What `xs` holds. With evidence in the program, the data honours it. */
export interface Shape {
  container: "list" | "table";
  /** A nested record keeps its value in `meta`. */
  elements: "records" | "nested records" | "values";
  valueType: "unknown" | "number" | "number | null" | "string";
  /** What some inputs go without. */
  lacks?: "meta" | "elements" | "rows" | "table";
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
  /** The seeds are a part of a call, and so come after every statement before it. */
  seedsLast?: boolean;
  /** When set, only a tie for this end counts. */
  extreme?: "min" | "max" | "both";
  /** The number that stands for "nothing yet". */
  sentinel?: number;
  /** Set when a test such as `!best ||` takes a falsy key for "nothing yet". */
  takesFalsyKeyForNone?: boolean;
  /** A key or a test that only reads properties, which a safe fix may take to be readable. */
  plainRead?: string;
  /** Set when an opaque function changes something that the program goes on to read. */
  readsUnseenEffect?: boolean;
  hasUnseenEffectOnArguments?: boolean;
  /** Set when the code shows that it walks an array, whatever it is given. */
  makesOwnArray?: boolean;
  pauses?: "await" | "yield";
}

/** What a body needs around it, and where its traces can be seen. */
export interface Setting {
  /** Statements of the module, of a function around the subject, and first in the subject. */
  declarations?: string[];
  enclosed?: string[];
  setUp?: string[];
  /** Local state that joins the result. */
  alsoReturned?: string[];
  /** The parameter's name, where `setUp` makes `xs` from it. */
  listParameter?: string;
  /** Expressions in the module: what visible calls have done, and the loop's own variables. */
  effects?: string;
  outerState?: string;
  /** Set when an opaque function can read `outerState` too. */
  isStateExported?: boolean;
}

export function merged(...settings: Setting[]): Setting {
  const all = (name: "declarations" | "setUp" | "alsoReturned") =>
    settings.flatMap((setting) => setting[name] ?? []);
  return {
    ...(Object.assign({}, ...settings) as Setting),
    declarations: all("declarations"),
    setUp: all("setUp"),
    alsoReturned: all("alsoReturned"),
  };
}

export const returning = (result: string, { alsoReturned = [] }: Setting): string =>
  `return ${alsoReturned.length > 0 ? `[${[result, ...alsoReturned].join(", ")}]` : result};`;

export interface Scene {
  choose: Choose;
  item: Item;
  /** The item's value, or a temporary that holds it. */
  key: string;
  /** A list or an object to collect in place of the usual. Evaluate it at most once a turn. */
  payload?: string;
  shape: Shape;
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
  setting: Setting;
  /** Statements that run `report` for each element that counts. A bare visit has no temporaries. */
  visit(report: string, isBare?: boolean): string[];
}

export const block = (head: string, lines: string[], tail = "}"): string[] => [
  `${head} {`,
  ...lines.map((line) => `  ${line}`),
  tail,
];

export function itemOf(element: string, { elements }: Shape, index?: string): Item {
  const isRecord = elements !== "values";
  const path = { records: ".v", "nested records": ".meta.v", values: "" }[elements];
  return { element, index, isRecord, value: element + path };
}
