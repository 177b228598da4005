import type { Loop } from "../loops/loop.ts";
import { styleOf } from "../rewrite/style.ts";
import { findAll, holds, isFunction, unwrap, type Node } from "../syntax/ast.ts";
import { canComplete, guardsBefore } from "../syntax/flow.ts";
import { endsWithBlock } from "../syntax/statement-edges.ts";
import type { Edit } from "../types.ts";
import { quote, type Bug } from "./bug.ts";

export const missingAccumulator: Bug = {
  rule: {
    id: "missing-accumulator",
    level: "warn",
    summary:
      "A path through a reduce callback returns nothing, so the accumulator becomes undefined.",
    ruby: "inject (where a bare `next` has the same effect)",
    example: {
      before: `
const total = prices.reduce((sum, price) => {
  if (price < 0) return;
  return sum + price;
}, 0);`,
      after: `
const total = prices.reduce((sum, price) => {
  if (price < 0) return sum;
  return sum + price;
}, 0);`,
    },
  },

  needs: ({ method }) => method === "reduce",
  inspect(loop) {
    const { file, body, accumulator, seed } = loop;
    if (!accumulator || body.type !== "BlockStatement") return undefined;
    const binding = file.scopes.resolve(accumulator);
    const isUnused = binding && !file.scopes.references(binding).some(({ reads }) => reads);
    // A search that starts from undefined may mean to stay undefined.
    if (isUnused || (seed && file.scopes.isGlobal(unwrap(seed), "undefined"))) return undefined;
    const bare = findAll(
      body,
      (node) => node.type === "ReturnStatement" && !node.argument,
      isFunction,
    );
    const fallsOff = canComplete(body, file.isTypeScript);
    if (bare.length === 0 && !fallsOff) return undefined;

    const name = binding?.name ?? "the accumulator";
    const message = `${when(loop, bare[0])}, this callback returns nothing, so ${name} is undefined from then on.`;
    if (!binding) return { message };
    const edits: Edit[] = bare.map(({ start }) => ({
      start: start + "return".length,
      end: start + "return".length,
      text: ` ${name}`,
    }));
    return {
      message,
      repair: {
        title: `Return ${name} on every path`,
        edits: fallsOff ? [...edits, finalReturn(loop, name)] : edits,
      },
    };
  },
};

function when(loop: Loop, bareReturn: Node | undefined): string {
  const last = loop.statements.at(-1);
  const [guard] = bareReturn
    ? guardsBefore(loop.file, bareReturn)
    : last?.type === "IfStatement" && !last.alternate && !canComplete(last.consequent)
      ? [{ test: last.test, holds: false }]
      : [];
  if (guard) return `${guard.holds ? "When" : "Unless"} ${quote(loop, guard.test)}`;
  return holds(loop.body, "ReturnStatement") ? "For some elements" : "For every element";
}

function finalReturn({ file, body, statements }: Loop, name: string): Edit {
  const { lineEnd, semicolon, indent } = file.once(styleOf);
  const last = statements.at(-1);
  const at = body.start + file.text.slice(body.start, body.end - 1).trimEnd().length;
  const isOneLine = !file.textOf(body).includes("\n");
  const margin =
    last && file.lineStart(last.start) > body.start
      ? file.indentationAt(last.start)
      : file.indentationAt(body.start) + indent;
  const isClosed = !last || file.text[last.end - 1] === ";" || endsWithBlock(last);
  const gap = isOneLine ? (isClosed ? " " : "; ") : lineEnd + margin;
  return { start: at, end: at, text: `${gap}return ${name}${semicolon}` };
}
