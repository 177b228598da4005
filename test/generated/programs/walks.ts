import type { Choose } from "./chooser.ts";
import { block, itemOf, type Item, type Shape } from "./parts.ts";
import { chooseCopy } from "./twists/sources.ts";
import type { Twist } from "./twists/twists.ts";

/** A source, and a way to loop over it. */
export interface Walk {
  source: "list" | "copy" | "zip" | "each-cons" | "chunk" | "entries";
  item: Item;
  around(body: string[]): string[];
  /** Set for `forEach`, which a reduce can replace. */
  callback?: { receiver: string; parameters: string; opening: string[] };
}

type Form = Pick<Walk, "around" | "callback">;

const statement = (head: string, opening: string[] = []): Form => ({
  around: (body) => block(head, [...opening, ...body]),
});

const forEach = (receiver: string, parameters: string, opening: string[] = []): Form => ({
  around: (body) => block(`${receiver}.forEach((${parameters}) =>`, [...opening, ...body], "});"),
  callback: { receiver, parameters, opening },
});

function counted(choose: Choose, opening: string[], from = 0, end = "xs.length"): Form {
  return choose<Form>(
    statement(`for (let i = ${from}; i < ${end}; i++)`, opening),
    statement(`for (let i = ${from}, n = ${end}; i < n; ++i)`, opening),
    statement(`for (var i = ${from}; i < ${end}; i += 1)`, opening),
    statement(`for (let i = ${end} - 1; i >= ${from}; i--)`, opening),
    {
      // A `continue` would skip the step, so such a body gets a `for`.
      around: (body) =>
        body.some((line) => line.includes("continue"))
          ? block(`for (let i = ${from}; i <= ${end} - 1; i++)`, [...opening, ...body])
          : [`let i = ${from};`, ...block(`while (i < ${end})`, [...opening, ...body, "i++;"])],
    },
  );
}

function list(choose: Choose, shape: Shape): Walk {
  const named = itemOf("x", shape);
  const indexed = itemOf("x", shape, "i");
  const [item, form] = choose<() => [Item, Form]>(
    () => [named, statement("for (const x of xs)")],
    () => [named, statement("for (const x of xs)")],
    () => [named, forEach("xs", "x")],
    () => [named, forEach("xs", "x")],
    () => [indexed, forEach("xs", "x, i")],
    () => [indexed, counted(choose, ["const x = xs[i];"])],
    () => [itemOf("xs[i]", shape, "i"), counted(choose, [])],
    () => [
      indexed,
      choose(
        statement("for (const [i, x] of xs.entries())"),
        statement("for (const i in xs)", ["const x = xs[i];"]),
      ),
    ],
  )();
  return { source: "list", item, ...form };
}

/** Walks of the whole list that differ from the plain ones in their manner. */
function rareList(choose: Choose, shape: Shape): Walk {
  const halves =
    "const all = [...xs], halves = [{ part: all.slice(0, 1) }, { part: all.slice(1) }];";
  const nested = (outer: Form, inner: Form): Form => ({
    around: (body) => [halves, ...outer.around(inner.around(body))],
  });
  const form = choose<Form>(
    { around: forEach("xs?", "x").around },
    {
      around: (body) => [
        "let i = -1;",
        ...block("while (++i < xs.length)", ["const x = xs[i];", ...body]),
      ],
    },
    {
      around: (body) => [
        "let i = 0;",
        ...block("do", ["const x = xs[i];", ...body], "} while (++i < xs.length);"),
      ],
    },
    {
      around: (body) => [
        "const from = Number(size > 99);",
        ...block("for (let i = from; i < xs.length; i++)", ["const x = xs[i];", ...body]),
      ],
    },
    nested(statement("for (const half of halves)"), statement("for (const x of half.part)")),
    nested(forEach("halves", "half"), forEach("half.part", "x")),
    nested(
      statement("for (let h = 0; h < halves.length; h++)"),
      statement("for (let i = 0; i < halves[h].part.length; i++)", [
        "const x = halves[h].part[i];",
      ]),
    ),
    {
      // A `continue` would skip the step.
      around: (body) =>
        body.some((line) => line.includes("continue"))
          ? block("for (const x of xs)", body)
          : [
              "let i = 0;",
              ...block("do", ["const x = xs[i];", ...body, "i++;"], "} while (i < xs.length);"),
            ],
    },
  );
  return { source: "list", item: itemOf("x", shape), ...form };
}

function copy(choose: Choose, shape: Shape): Walk {
  const copied = chooseCopy(choose);
  const [index, form] = choose<[string | undefined, Form]>(
    [undefined, statement(`for (const x of ${copied})`)],
    [undefined, statement(`for (const x of ${copied})`)],
    [undefined, forEach(copied, "x")],
    ["i", forEach(copied, "x, i")],
    ["i", statement(`for (const [i, x] of ${copied}.entries())`)],
  );
  return { source: "copy", item: itemOf("x", shape, index), ...form };
}

function zip(choose: Choose, shape: Shape): Walk {
  const opening = ["const x = xs[i];"];
  // `rows[0]` may be missing, so it matters whether and when it is read.
  const second = shape.lacks === "rows" ? "rows[0]" : "ys";
  const partner =
    shape.lacks === "rows"
      ? choose(
          "rows[0][i]",
          "rows[0][i]",
          "(rows.length > 0 ? rows[0][i] : 1)",
          "(rows[0] ? rows[0][i] : 1)",
        )
      : "ys[i]";
  const form = choose<() => Form>(
    () => counted(choose, opening),
    () => counted(choose, opening, 0, `Math.min(xs.length, ${second}.length)`),
    () => statement(`for (let i = 0; i < xs.length && i < ${second}.length; i++)`, opening),
    () => forEach("xs", "x, i"),
  )();
  const item = itemOf("x", shape, choose(undefined, undefined, "i"));
  return { source: "zip", item: { ...item, value: `(${item.value} * ${partner})` }, ...form };
}

function eachCons(choose: Choose, shape: Shape): Walk {
  const [earlier, later, form] = choose<() => [string, string, Form]>(
    () => ["xs[i - 1]", "xs[i]", counted(choose, [], 1)],
    () => ["xs[i]", "xs[i + 1]", counted(choose, [], 0, "xs.length - 1")],
    () => ["before", "x", counted(choose, ["const before = xs[i - 1];", "const x = xs[i];"], 1)],
    () => ["xs[i - 1]", "x", { around: forEach("xs", "x, i", ["if (i === 0) return;"]).around }],
  )();
  const item = itemOf(later, shape, choose(undefined, undefined, "i"));
  const value = `(${item.value} - ${itemOf(earlier, shape).value})`;
  return { source: "each-cons", item: { ...item, value }, ...form };
}

function chunk(choose: Choose, { lacks }: Shape): Walk {
  // Read only once the loop has a step.
  const size = lacks === "rows" ? "(rows[0].length + 1)" : choose("size", "size", "2");
  const end = choose(`i + ${size}`, `Math.min(i + ${size}, xs.length)`);
  const form = statement(`for (let i = 0; i < xs.length; i += ${size})`, [
    `const batch = xs.slice(i, ${end});`,
  ]);
  const index = choose(undefined, undefined, "i");
  const item = { element: "batch", index, value: "batch.length", isRecord: false };
  return { source: "chunk", item, ...form };
}

function entries(choose: Choose, shape: Shape): Walk {
  const [element, form] = choose<[string, Form]>(
    ["xs[name]", statement("for (const name in xs)")],
    ["x", statement("for (const name in xs)", ["const x = xs[name];"])],
    ["x", statement("for (const [name, x] of Object.entries(xs))")],
    ["xs[name]", statement("for (const name of Object.keys(xs))")],
    ["xs[name]", forEach("Object.keys(xs)", "name")],
    ["x", forEach("Object.entries(xs)", "[name, x]")],
  );
  return { source: "entries", item: itemOf(element, shape, "name"), ...form };
}

export const canLeave = (walk: Walk): boolean =>
  !walk.around([]).some((line) => line.includes(".forEach("));

/** A body that pauses stays, so only a source with a name of its own is rewritten. */
function pausable(choose: Choose, shape: Shape): Walk {
  const make = shape.container === "table" ? entries : choose(chunk, zip, eachCons, list);
  const walks = [make(choose, shape), make(choose, shape)];
  return walks.find(canLeave) ?? make(plainest, shape);
}

const plainest: Choose = (...options) => options[0]!;

export function chooseWalk(choose: Choose, shape: Shape, twists: Twist[]): Walk {
  if (twists.includes("pauses")) return pausable(choose, shape);
  if (shape.container === "table") return entries(choose, shape);
  if (twists.includes("second list")) return choose(zip, zip, zip, chunk, list)(choose, shape);
  if (twists.includes("copied source")) return copy(choose, shape);
  if (shape.lacks === "elements") return list(choose, shape);
  const plain = twists.length === 0 ? rareList : list;
  return choose(list, list, list, list, list, plain, zip, eachCons, chunk)(choose, shape);
}
