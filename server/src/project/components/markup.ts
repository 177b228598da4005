/** Finds the scripts of a Vue, Svelte or Astro component. */
import type { Framework, Markup, Range, Script } from "../../engine/types.ts";
import { elementsOf, type RawElement } from "./elements.ts";

const OPENING_FENCE = /^\uFEFF?\s*(?:<!--(?:(?!-->)[^])*-->\s*)*---/;
const CLOSING_FENCE = /(?<=\n)[ \t]*---|---(?<=^.*)/;
const EXTENSIONS = new Map<string, Script["extension"]>([
  ["js", ".js"],
  ["javascript", ".js"],
  ["jsx", ".jsx"],
  ["ts", ".ts"],
  ["typescript", ".ts"],
  ["tsx", ".tsx"],
]);

export function readMarkup(text: string, framework: Framework): Markup {
  const scripts: Script[] = [];
  let from = framework === "astro" ? (OPENING_FENCE.exec(text)?.[0].length ?? 0) : 0;
  if (from > 0) {
    const length = text.slice(from).search(CLOSING_FENCE);
    if (length < 0) return neverClosed("the front matter", from - "---".length);
    const content = { start: from, end: from + length };
    scripts.push({ ...ownLines(text, content), extension: ".ts", role: "instance" });
    from += length;
  }
  const { raw, inert, unclosed } = elementsOf(text, from, framework);
  if (unclosed) return neverClosed(`<${unclosed.name}>`, unclosed.start);
  for (const element of raw) {
    if (element.name === "style" && !/v-bind\s*\(/.test(text.slice(element.start, element.end)))
      inert.push(element);
    const role = element.name === "script" ? roleOf(element, framework) : undefined;
    const extension = role && (framework === "astro" ? ".ts" : extensionOf(element));
    if (extension) scripts.push({ ...ownLines(text, element), extension, role });
  }
  return { scripts, inert };
}

function neverClosed(what: string, offset: number): Markup {
  return { scripts: [], inert: [], problem: { message: `${what} is never closed`, offset } };
}

function roleOf(
  { attributes, isTopLevel }: RawElement,
  framework: Framework,
): Script["role"] | undefined {
  // Astro leaves a script with any attribute as it is.
  if (framework === "astro") return attributes.size === 0 ? "client" : undefined;
  if (!isTopLevel || attributes.has("src")) return undefined;
  if (framework === "vue") return attributes.has("setup") ? "instance" : "module";
  return attributes.has("module") || attributes.get("context") === "module" ? "module" : "instance";
}

function extensionOf({ attributes }: RawElement): Script["extension"] | undefined {
  const type = attributes.get("type")?.replace(/^(text|application)\//, "") || "module";
  const ofType = type === "module" || type === "babel" ? ".js" : EXTENSIONS.get(type);
  const lang = attributes.get("lang");
  return ofType && lang ? EXTENSIONS.get(lang) : ofType;
}

/** Without the ends of the lines that the tags are on, unless there is code in them. */
function ownLines(text: string, { start, end }: Range): Range {
  const content = text.slice(start, end);
  const opening = /^[ \t]*\r?\n/.exec(content)?.[0].length ?? 0;
  const lastLine = content.lastIndexOf("\n") + 1;
  const closesAlone = lastLine > 0 && content.slice(lastLine).trim() === "";
  return { start: start + opening, end: closesAlone ? start + lastLine : end };
}
