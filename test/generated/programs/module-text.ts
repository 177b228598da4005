import { block, type Facts, type Setting, type Shape } from "./parts.ts";

export type Evidence = "none" | "JSDoc" | "TypeScript";

/** From `score` on they are opaque to the engine, and log the calls that have an effect. */
export const PARAMETERS = [
  ...["xs", "ys", "rows", "size", "limit", "fallback"],
  ...["score", "keep", "own", "sink", "touch", "parse", "send"],
] as const;
export type Parameter = (typeof PARAMETERS)[number];

function typesFor({ container, elements, valueType, lacks }: Shape): Record<Parameter, string> {
  const fields = `id: number; v: ${valueType}; g: string; ok: boolean; tags: number[]`;
  const record = `{ ${fields}${lacks === "meta" ? `; text: string; meta?: { v: ${valueType} }` : ""} }`;
  const present = elements === "values" ? valueType : record;
  const element = lacks === "elements" ? `${present} | null` : present;
  const list = element.includes("|") ? `Array<${element}>` : `${element}[]`;
  const table = `Record<string, ${element}>${lacks === "table" ? " | null" : ""}`;
  return {
    xs: container === "list" ? list : table,
    ys: "number[]",
    rows: "number[][]",
    size: "number",
    limit: "number",
    fallback: lacks === "rows" ? `${present} | null` : present,
    score: "<T>(value: T) => T",
    keep: "(value: unknown) => boolean",
    own: `(list: ${list}) => ${list}`,
    sink: "{ offset: number; write<T>(value: T): T; position(): number }",
    touch: "(item: { id: number }) => number",
    parse: "<T>(value: T) => T",
    send: "(value: unknown) => Promise<void>",
  };
}

export const nameOf = (parameter: Parameter, { listParameter }: Setting): string =>
  parameter === "xs" ? (listParameter ?? parameter) : parameter;

/** Only those that the code names, which keeps a report short and the parser quick. */
export function parametersIn(lines: string[]): Parameter[] {
  const words = new Set(lines.join(" ").match(/\w+/g));
  return PARAMETERS.filter((name) => name === "xs" || words.has(name));
}

interface Module {
  evidence: Evidence;
  shape: Shape;
  setting: Setting;
  parameters: Parameter[];
  pauses: Facts["pauses"];
  lines: string[];
}

export function moduleText({
  evidence,
  shape,
  setting,
  parameters,
  pauses,
  lines,
}: Module): string {
  const { declarations = [], enclosed } = setting;
  const types = typesFor(shape);
  const tags = parameters.map((it) => ` * @param {${types[it]}} ${nameOf(it, setting)}`);
  const list = parameters.map(
    (it) => nameOf(it, setting) + (evidence === "TypeScript" ? `: ${types[it]}` : ""),
  );
  const keyword = pauses ? { await: "async function", yield: "function*" }[pauses] : "function";
  const subject = [
    ...(evidence === "JSDoc" ? ["/**", ...tags, " */"] : []),
    ...block(`${enclosed ? "" : "export "}${keyword} subject(${list.join(", ")})`, lines),
  ];
  const exported = enclosed
    ? [
        ...block("function create()", [...enclosed, ...subject, "return { subject, state };"]),
        "export const { subject, state } = create();",
      ]
    : subject;
  return `${[...declarations, ...exported].join("\n")}\n`;
}
