/** Lets helpers that earlier fixes pasted give way to imports from the helper module. */
import { isComponent } from "./components/frameworks.ts";
import { placedEdits, scriptsOf } from "./components/scripts.ts";
import { helperModuleOf } from "./libraries/choice.ts";
import { HELPER_NAMES, helperSource } from "./libraries/helpers.ts";
import { mayBeScript } from "./libraries/module-system.ts";
import { holdsArrayHelpers, isPastedHelper } from "./libraries/pasted.ts";
import { stillParses } from "./rewrite/reparse.ts";
import { mendSeams } from "./rewrite/seams.ts";
import { namesFor, Toolbox, type Tool } from "./rewrite/toolbox.ts";
import { contains, type Node } from "./syntax/ast.ts";
import { parseFile } from "./syntax/parse.ts";
import { SourceFile } from "./syntax/source-file.ts";
import type { Edit, Options, Range } from "./types.ts";

/** One that has been edited, or that the file exports, stays. */
export function editsToImportHelpers(text: string, options: Options): Edit[] {
  if (!hasPastedHead(text)) return [];
  if (isComponent(options.filename)) {
    const units = scriptsOf(text, options);
    return (Array.isArray(units) ? units : []).flatMap((unit) =>
      placedEdits(unit, editsToImportHelpers(unit.text, unit.options)),
    );
  }
  const file = parseFile(text, options.filename, options.parser, options.surroundings);
  if (!(file instanceof SourceFile) || mayBeScript(file, options)) return [];
  const pasted = file.program.body.flatMap((statement) => pastedAt(file, statement));
  const module = pasted.length > 0 ? helperModuleOf(options) : undefined;
  if (!module || (module.takesOnlyArrays && !holdsArrayHelpers(file))) return [];
  const moved = pasted.filter(({ name }) => module.exports.includes(name));
  const toolbox = new Toolbox(file, options);
  const from = toolbox.specifierOf(module);
  const tools = moved.map(({ name, callee }): Tool => ({
    spelling: { name, from },
    callee,
    home: file.program,
    isNew: true,
    clashes: false,
  }));
  const removals = moved.map(({ start, end }): Edit => ({
    start: text.slice(0, start).trimEnd().length,
    end,
    text: "",
  }));
  const edits = mendSeams(file, [...toolbox.provide(tools, true), ...removals]);
  return stillParses(file, options, edits) ? edits : [];
}

const PASTED_HEAD = new RegExp(`^[ \\t]*function (${HELPER_NAMES.join("|")})`, "m");

export const hasPastedHead = (text: string): boolean => PASTED_HEAD.test(text);

/** With its comment and overloads. */
function pastedAt(file: SourceFile, node: Node): (Range & { name: string; callee: string })[] {
  if (node.type !== "FunctionDeclaration" || !node.id) return [];
  const callee = node.id.name;
  const name = HELPER_NAMES.find(
    (one) => namesFor(one).includes(callee) && isPastedHelper(file, one, node),
  );
  const binding = file.scopes.resolve(node.id);
  const isUsed =
    !!binding && file.scopes.references(binding).some((use) => use.reads && !contains(node, use));
  const isOverload = (other: Node): boolean =>
    other.type === "TSDeclareFunction" && other.id?.name === callee;
  const first = file.program.body.find(isOverload) ?? node;
  const comment = file.commentBefore(first.start);
  const summary = name && /\/\*\* (.*) \*\//.exec(helperSource(name, false))![1]!;
  const isUnedited = name && comment?.value.replace(/^[\s*]+/, "").startsWith(summary!);
  return isUnedited && isUsed && file.program.body[0] !== first
    ? [{ name, callee, start: comment!.start, end: node.end }]
    : [];
}
