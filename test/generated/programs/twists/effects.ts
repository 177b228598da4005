import type { Choose } from "../chooser.ts";
import { block, type Item, type Setting } from "../parts.ts";
import type { KeyWrapper, Steps } from "./steps.ts";

/** Some state, with the expressions that read it and a call that changes it. */
interface Changeable extends Setting {
  reads: string[];
  change: string;
  isUnseen?: boolean;
  changesElement?: boolean;
}

const WRITER_CLASS = block("class Writer", [
  "offset = 0;",
  "written = [];",
  ...block("write(value)", ["this.offset += 1;", "this.written.push(value);", "return value;"]),
  "position() { return this.offset; }",
]);

/** In the module a caller can look at it after a throw. In the function it joins the result. */
function placed(choose: Choose, shared: string[], own: string[], contents: string): Setting {
  const reader = `export function effects() { return ${contents}; }`;
  return choose<Setting>(
    { declarations: [...shared, ...own, reader], effects: "effects()" },
    { declarations: shared, setUp: own, alsoReturned: [contents] },
  );
}

const writerIn = (choose: Choose) =>
  placed(choose, WRITER_CLASS, ["const writer = new Writer();"], "writer.written");

const visibleWriter = (choose: Choose, { value }: Item): Changeable => ({
  ...writerIn(choose),
  reads: ["writer.offset", "writer.offset", "writer.position()"],
  change: `writer.write(${value})`,
});

const unseenWriter = (_: Choose, { value }: Item): Changeable => ({
  reads: ["sink.offset", "sink.offset", "sink.position()"],
  change: `sink.write(${value})`,
  isUnseen: true,
});

function counterVariable(choose: Choose): Changeable {
  const own = [
    "let ticks = 0;",
    "const tick = () => ++ticks;",
    "function current() { return ticks; }",
  ];
  return { ...placed(choose, [], own, "ticks"), reads: ["ticks", "current()"], change: "tick()" };
}

function counterClosure(choose: Choose): Changeable {
  const maker = block("function makeCounter()", [
    "let ticks = 0;",
    "return { tick: () => ++ticks, current: () => ticks };",
  ]);
  const own = ["const counter = makeCounter();"];
  const setting = placed(choose, maker, own, "counter.current()");
  return { ...setting, reads: ["counter.current()"], change: "counter.tick()" };
}

const builtInList = (choose: Choose, { value }: Item): Changeable => ({
  ...placed(choose, [], ["const trail = [];"], "trail"),
  reads: ["trail.length"],
  change: `trail.push(${value})`,
});

function elementField(choose: Choose, item: Item): Changeable {
  if (!item.isRecord) return unseenWriter(choose, item);
  const { element } = item;
  const declarations = [
    "function bump(item) { item.id += 10; return item.id; }",
    "function idOf(item) { return item.id; }",
  ];
  const field = { reads: [`${element}.id`], changesElement: true };
  return choose<Changeable>(
    { declarations, reads: [`${element}.id`, `idOf(${element})`], change: `bump(${element})` },
    { ...field, change: `touch(${element})`, isUnseen: true },
  );
}

/** The reason for walking a copy. */
const sourceItself = (_: Choose, { element }: Item): Changeable => ({
  setUp: ["const requeue = (item) => (xs.length < 8 ? xs.push(item) : 0);"],
  reads: ["xs.length"],
  change: `requeue(${element})`,
});

const CHANGEABLES = [
  ...[visibleWriter, visibleWriter, unseenWriter, unseenWriter],
  ...[counterVariable, counterClosure, builtInList, elementField, elementField],
];

/** Reads around a call that changes what they read, used in any order or not at all. */
export function effectSteps(choose: Choose, item: Item, walksCopy: boolean): Steps {
  const make = walksCopy ? sourceItself : choose(...CHANGEABLES);
  const { reads, change, isUnseen, changesElement, ...setting } = make(choose, item);
  const read = choose(...reads);
  const [start, made, end] = [
    `const start = ${read};`,
    `const made = ${change};`,
    `const end = ${read};`,
  ];
  const [statements, operands, late] = choose<[string[], string[], string[]?]>(
    [
      [start, made],
      ["start", "made"],
    ],
    [
      [start, made],
      ["start", "made", read],
    ],
    [
      [made, end],
      ["made", "end"],
    ],
    [[made], ["made", read]],
    [
      [start, made, end],
      ["start", "made", "end"],
    ],
    [
      [start, `${change};`],
      ["start", read],
    ],
    [[start], ["start", change]],
    [[], [read, change]],
    [[start], ["start", read], [`${change};`]],
  );
  const used = choose(operands, operands.toReversed(), operands.slice(0, 1), operands.slice(1));
  const [first] = used;
  const payload = choose(
    `[${used.join(", ")}]`,
    `({ ${used.map((operand, at) => `${"abc"[at]}: ${operand}`).join(", ")} })`,
  );
  // An ending may spell its key twice, and then no probe could tell what a change in it gave.
  const use = operands.includes(change)
    ? "payload"
    : choose("payload", "payload", "key", "key", "both", "guard", "none");
  const split = choose(0, 0, 1, statements.length);
  const earlyCount = use === "guard" ? statements.length : split;
  return {
    ...setting,
    early: statements.slice(0, earlyCount),
    guarded: statements.slice(earlyCount),
    late,
    key: use === "key" ? `(${used.join(" - ")})` : use === "both" ? first : undefined,
    payload: use === "key" || use === "none" ? undefined : payload,
    guardTest: use === "guard" ? `${first} % 3 !== 1` : undefined,
    facts: {
      readsUnseenEffect: isUnseen && (use !== "none" || changesElement),
      hasUnseenEffectOnArguments: isUnseen && changesElement,
    },
  };
}

export const effectWrapper = (choose: Choose): KeyWrapper =>
  choose<KeyWrapper>(
    { ...writerIn(choose), wrap: (value) => `writer.write(${value})` },
    { wrap: (value) => `sink.write(${value})` },
  );
