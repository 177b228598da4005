/** Makes each script of a component a text that the engine can take for a file. */
import { findAll, type Node } from "../syntax/ast.ts";
import { parseFile, type SyntaxProblem } from "../syntax/parse.ts";
import { isProp, isReactiveStatement, isRuneVariable } from "../syntax/reactivity.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Edit, Embedding, Options, Parser, Range, Script, Unit } from "../types.ts";
import { frameworkOf, mainOf } from "./frameworks.ts";
import { mayAssign, namesIn, storesIn, textAround } from "./names.ts";

/** A script's code, with the range that it has in its component. */
export type ScriptUnit = Unit & Range;

/** A module script comes before the instance script, which can use its helpers. */
export function scriptsOf(text: string, options: Options): ScriptUnit[] | SyntaxProblem {
  const framework = frameworkOf(options.filename)!;
  const markup = options.markupReader!(text, framework);
  if (markup.problem) return markup.problem;
  const rank = ({ role }: Script): number => Number(role !== "module");
  const units: ScriptUnit[] = [];
  let outer: Unit | undefined;
  for (const script of markup.scripts.toSorted((a, b) => rank(a) - rank(b))) {
    const { role, start, end } = script;
    const code = text.slice(start, end);
    const around = textAround(text, markup, script);
    const embedding: Embedding = {
      framework,
      role,
      end: code.length,
      names: new Set([...namesIn(around), ...(framework === "svelte" ? storesIn(code) : [])]),
      mayAssign: (name) => mayAssign(around, name),
      outer: role === "instance" ? outer : undefined,
    };
    const own = optionsOf(options, script, embedding, script === mainOf(markup.scripts));
    const file = parseFile(code, own.filename, own.parser, own.surroundings);
    if (!(file instanceof SourceFile)) return { ...file, offset: file.offset + start };
    const unit = { start, end, text: code + standIn(file, embedding), options: own };
    if (role === "module") outer = unit;
    units.push(unit);
  }
  return units;
}

function optionsOf(given: Options, script: Script, embedding: Embedding, isMain: boolean): Options {
  const { neighbours, parser } = given;
  const mayReturn = embedding.framework === "astro" && script.role === "instance";
  return {
    ...given,
    filename: given.filename + script.extension,
    parser: mayReturn ? allowingReturn(parser) : parser,
    surroundings: { ...given.surroundings, embedding },
    // The project's functions were chosen by what the main script declares and imports.
    neighbours: isMain || !neighbours ? neighbours : { ...neighbours, functionsFor: () => [] },
    types: undefined,
    firstLook: undefined,
    onDecline:
      given.onDecline && ((reason, offset) => given.onDecline!(reason, offset + script.start)),
  };
}

/** Front matter is the body of a function, with imports. */
function allowingReturn(parser: Parser): Parser {
  return (text, request) => {
    const parsed = parser(text, request);
    const errors = parsed.errors.filter(({ message }) => !message.includes("'return' statement"));
    return { ...parsed, errors };
  };
}

/**
 * Code that does to the script's variables what the rest of the component may: it reads them, hands
 * them out and assigns to them, at some later time. So no rule has to know about templates.
 */
function standIn(file: SourceFile, { names }: Embedding): string {
  const { program, scopes } = file;
  const reactive = program.body
    .filter((statement) => isReactiveStatement(file, statement))
    .flatMap((statement) => findAll(statement, (node: Node) => scopes.isVariable(node)))
    .map((node) => file.textOf(node));
  const uses = scopes.topLevel().flatMap((binding) => {
    const { name, kind } = binding;
    const isShared = names.has(name) || isProp(file, binding) || isRuneVariable(file, binding);
    if (!isShared && !reactive.includes(name)) return [];
    const isAssigned = isShared && (kind === "let" || kind === "var");
    return `__markup(${name}); ${isAssigned ? `${name} = __markup(); ` : ""}`;
  });
  const isCommonJs = ["module", "exports"].some((name) =>
    scopes.variablesNamed(name, program).some((node) => !scopes.resolve(node)),
  );
  const gap = file.text.endsWith("\n") ? "" : "\n";
  return `${gap}void function () { ${uses.join("")}};${isCommonJs ? "" : " export {};"}\n`;
}

/** From a script's offsets to its component's. Nothing reaches past the script's end. */
export function placed<T extends Range>(unit: Range, range: T): T {
  const place = (offset: number): number => Math.min(unit.start + offset, unit.end);
  return { ...range, start: place(range.start), end: place(range.end) };
}

export const placedEdits = (unit: Range, edits: readonly Edit[]): Edit[] =>
  edits.map((edit) => placed(unit, edit));
