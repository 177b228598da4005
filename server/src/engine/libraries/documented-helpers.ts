/** The inline helpers for JavaScript that the compiler checks: the same types, said in JSDoc. */
import { fromTemplate, TEMPLATES } from "./helpers.ts";
import type { Operation } from "./spelling.ts";

/** A JSDoc cast at the start of a statement would join the line before it, so `?.` stands for `!`. */
const RESPELT: [typed: RegExp, documented: string][] = [
  [/^( *)((?:let|const) \w+)«: ([^»]+)»/gm, "$1/** @type {$3} */\n$1$2"],
  [/^( *)(const \w+ = new Map)«(<[^»]+>)»/gm, "$1/** @type {Map$3} */\n$1$2"],
  [/arrays\[0\]«!»\.length/, "(arrays[0]?.length ?? 0)"],
  [/(arrays\.map\(.+\))« as Row»/, "/** @type {Row} */ ($1)"],
  [/«!»\./g, "?."],
  [/(run\[run\.length - 1\])«!»/, "/** @type {T} */ ($1)"],
  [/item« as unknown as \w+»/, "/** @type {never} */ (item)"],
  [
    /(return runs;)(?<=start \+ size\)\);\s+\}\s+return runs;)/,
    "return /** @type {never} */ (runs);",
  ],
];

/** JSDoc has no overloads before TypeScript 5. */
const WINDOWS = {
  generics: "T, Size extends number",
  size: "Size",
  result: "(Size extends 2 ? [T, T] : Size extends 3 ? [T, T, T] : T[])[]",
};

export function documentedHelper(name: Operation): string {
  const template = TEMPLATES[name]!.replace(/«\nfunction[^»]*»/, "").trim();
  const [, summary, generics = "", parameters, result] =
    /^\/\*\* (.+) \*\/\nfunction \w+(?:«<(.+?)>»)?\(([^]*?)\)«: ([^»]+)» \{\n/.exec(template)!;
  const windows = name === "eachCons" ? WINDOWS : undefined;
  const lines = [
    summary,
    ...(windows?.generics ?? generics).split(", ").filter(Boolean).map(templateTag),
    ...[...parameters!.matchAll(/(\w+)«: ([^»]+)»( =)?/g)].map(([, given, type, hasDefault]) => {
      const said = (given === "size" && windows?.size) || type;
      return `@param {${said}} ${hasDefault ? `[${given}]` : given}`;
    }),
    `@returns {${windows?.result ?? result}}`,
  ];
  const code = RESPELT.reduce(
    (text, [typed, documented]) => text.replace(typed, documented),
    template.slice(template.indexOf("\n") + 1),
  );
  return `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n${fromTemplate(code, false)}`;
}

function templateTag(parameter: string): string {
  const [, name, bound, fallback] = /^(\w+)(?: extends (.+?))?(?: = (.+))?$/.exec(parameter)!;
  return `@template ${bound ? `{${bound}} ` : ""}${fallback ? `[${name}=${fallback}]` : name}`;
}
