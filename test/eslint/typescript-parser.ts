import { parse } from "@babel/parser";
import type { Linter } from "eslint";

const withRange = (item: { start?: number; end?: number }) => ({
  ...item,
  range: [item.start, item.end],
});

/**
 * Babel's, because typescript-eslint needs the JavaScript API that TypeScript 7 lacks, and no
 * @babel/eslint-parser takes both ESLint 10 and Node 20.
 */
export const typescriptParser = {
  parse(text: string) {
    const { program, comments, tokens } = parse(text, {
      sourceType: "module",
      plugins: ["estree", "typescript"],
      ranges: true,
      tokens: true,
    });
    return {
      ...program,
      comments: comments?.map((comment) => ({
        ...withRange(comment),
        type: comment.type.replace("Comment", ""),
      })),
      // Comments are among the tokens too, as the only ones whose type is a string.
      tokens: tokens?.filter(({ type }) => typeof type !== "string").map(withRange),
    };
  },
} as Linter.Parser;
