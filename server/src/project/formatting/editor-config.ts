/** The three settings of an .editorconfig that formatters follow. */
import path from "node:path";
import { readEvidence } from "../files/source-file.ts";
import { matches, type Opinion } from "./options.ts";

export function readEditorConfig(directory: string): { opinion: Opinion; isRoot: boolean } {
  const text = readEvidence(path.join(directory, ".editorconfig")) ?? "";
  const [preamble, ...rest] = text.split(/^[ \t]*\[(.*)\][ \t\r]*$/m);
  const opinion: Opinion = (relative) => {
    const sections = rest.filter(
      (_, at) => at % 2 === 1 && matches(rest[at - 1]!.replace(/\*\*(?=\.)/, "**/*"), relative),
    );
    const set = pairsIn(sections.join("\n"));
    return {
      useTabs: set.indent_style ? set.indent_style === "tab" : undefined,
      tabWidth: Number(
        set.indent_style === "tab"
          ? (set.tab_width ?? set.indent_size)
          : (set.indent_size ?? set.tab_width),
      ),
      printWidth: Number(set.max_line_length),
    };
  };
  return { opinion, isRoot: pairsIn(preamble!).root === "true" };
}

function pairsIn(text: string): Record<string, string | undefined> {
  const pairs = [...text.toLowerCase().matchAll(/^[ \t]*(\w+)[ \t]*=[ \t]*(\S+)/gm)];
  return Object.fromEntries(pairs.map(([, name, value]) => [name, value]));
}
