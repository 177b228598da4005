/** A recipe in, edits out. */
import type { Recipe, Statement } from "../judge/recipe.ts";
import { findAll, type NodeOf } from "../syntax/ast.ts";
import { rangeOf } from "../syntax/statement-edges.ts";
import { same, UNDEFINED } from "../terms/term.ts";
import { Change, type Rewrite } from "./change.ts";
import { Draft } from "./draft.ts";
import { keepBody } from "./keep-body.ts";
import {
  assignment,
  block,
  flatText,
  ifStatement,
  returning,
  verbatim,
  type Doc,
} from "./layout.ts";

export function printRecipe(draft: Draft, { constants, removed, replacements }: Recipe): Rewrite {
  const change = new Change(draft);
  for (const constant of constants) draft.declare(constant);
  for (const node of removed) change.remove(node);
  for (const replacement of replacements) {
    if (replacement.kind === "source")
      keepBody(draft, change, replacement.loop, replacement.source, replacement.value);
    else if (replacement.kind === "statements") {
      const statements = replacement.statements.map((statement) =>
        printStatement(draft, draft.file.indentationAt(replacement.node.start), statement),
      );
      draft.prelude.unshift(...statements.splice(0, replacement.ahead ?? 0));
      change.replaceStatement(replacement.node, statements, ...replacement.following);
    } else {
      const { node, value, type, unpacked } = replacement;
      if (unpacked) change.edit(unpacked.pattern, draft.file.textOf(unpacked.target));
      if (type) {
        const { end } = (draft.file.parent(node) as NodeOf<"VariableDeclarator">).id;
        change.edit({ start: end, end }, `: ${type}`);
      }
      change.replaceExpression(node, value);
    }
  }
  return change.finish();
}

function printStatement(
  { file, printer, style }: Draft,
  margin: string,
  statement: Statement,
): Doc {
  const { value } = statement;
  switch (statement.kind) {
    case "assign":
      if (statement.binding) printer.bindings.add(statement.binding);
      return assignment(statement.target, printer.print(value), style);
    case "return": {
      if (!statement.when) return returning(printer.print(value), style);
      const test = printer.print(statement.when).doc;
      const isBare = same(value, UNDEFINED) && !value.node;
      const leave = isBare ? `return${style.semicolon}` : returning(printer.print(value), style);
      const oneLine = ifStatement(test, leave, style);
      const fits = margin.length + flatText(oneLine).length <= style.width;
      return fits ? oneLine : ifStatement(test, leave, { ...style, curly: true });
    }
    case "for-of": {
      const { name, body } = statement;
      for (const use of body.flatMap((part) =>
        findAll(part, (node) => file.scopes.isVariable(node)),
      )) {
        const binding = file.scopes.resolve(use);
        if (binding) printer.bindings.add(binding);
      }
      const text = verbatim(file, { start: body[0]!.start, end: rangeOf(file, body.at(-1)!).end });
      return [`for (const ${name} of `, printer.print(value).doc, ") ", block([text])];
    }
  }
}
