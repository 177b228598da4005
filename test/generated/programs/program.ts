import type { LibraryName } from "../../../server/src/engine/index.ts";
import { chooserFor, type Recipe } from "./chooser.ts";
import { composedLoop } from "./loops.ts";
import { block, type Body, type Shape } from "./parts.ts";
import { setPiece } from "./set-pieces.ts";

export interface Program extends Omit<Body, "lines"> {
  /** A module that exports `subject`. */
  text: string;
  filename: string;
  library: LibraryName;
  ecmaVersion: number;
  shape: Shape;
}

/** `score`, `keep` and `own` are opaque to the engine, and log their calls. */
export const PARAMETERS = [
  "xs",
  "ys",
  "size",
  "limit",
  "fallback",
  "score",
  "keep",
  "own",
] as const;
export type Parameter = (typeof PARAMETERS)[number];

function typesFor({ container, elements, valueType }: Shape): Record<Parameter, string> {
  const record = `{ id: number; v: ${valueType}; g: string; ok: boolean; tags: number[] }`;
  const element = elements === "records" ? record : valueType;
  const list = element.includes("|") ? `Array<${element}>` : `${element}[]`;
  return {
    xs: container === "list" ? list : `Record<string, ${element}>`,
    ys: "number[]",
    size: "number",
    limit: "number",
    fallback: element,
    score: "<T>(value: T) => T",
    keep: "(value: unknown) => boolean",
    own: `(list: ${list}) => ${list}`,
  };
}

function headFor(evidence: "none" | "JSDoc" | "TypeScript", shape: Shape): string {
  const types = typesFor(shape);
  const tags = PARAMETERS.map((name) => ` * @param {${types[name]}} ${name}\n`).join("");
  const parameters =
    evidence === "TypeScript" ? PARAMETERS.map((name) => `${name}: ${types[name]}`) : PARAMETERS;
  const comment = evidence === "JSDoc" ? `/**\n${tags} */\n` : "";
  return `${comment}export function subject(${parameters.join(", ")})`;
}

export function programFrom(recipe: Recipe): Program {
  const choose = chooserFor(recipe);
  const library = choose("inline", "es-toolkit", "lodash-es", "remeda");
  const ecmaVersion = choose(2023, 2020, 2024);
  const evidence = choose("none", "none", "TypeScript", "TypeScript", "JSDoc");
  const declared = choose("number", "number", "number | null", "string");
  const makeBody = choose(composedLoop, composedLoop, composedLoop, setPiece);
  const isTable = choose(false, false, false, false, false, true) && makeBody === composedLoop;
  const shape: Shape = {
    container: isTable ? "table" : "list",
    elements: choose("records", "records", "values"),
    valueType: evidence === "none" ? "unknown" : declared,
  };
  const { lines, ...body } = makeBody(choose, shape);
  const text = `${block(headFor(evidence, shape), lines.filter(Boolean)).join("\n")}\n`;
  const filename = evidence === "TypeScript" ? "sample.ts" : "sample.js";
  return { ...body, text, filename, library, ecmaVersion, shape };
}
