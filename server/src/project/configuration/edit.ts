/** Changes a configuration's text as a person would: comments and layout stay. The client bundles it. */
import { applyEdits, getNodeValue, parseTree } from "jsonc-parser";
import type { Edit, Node, ParseError } from "jsonc-parser";

export type ConfigurationChange = { turnOff: string } | { accept: string };

/**
 * @param isManifest The settings are under the key `loopless`.
 * @throws Error if the text is no configuration.
 */
export function changeConfiguration(
  text: string,
  isManifest: boolean,
  change: ConfigurationChange,
): string {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) throw new Error("it is not valid JSON");
  if (!root) {
    const eol = lineEndOf(text);
    const comments = text.trim() === "" ? "" : text.trimEnd() + eol;
    return changeConfiguration(`${comments}{}${eol}`, isManifest, change);
  }
  const base = isManifest ? ["loopless"] : [];
  const edits =
    "turnOff" in change
      ? editsToSet(text, root, [...base, "rules", change.turnOff], "off")
      : editsToSet(text, root, [...base, "accept"], [change.accept]);
  return applyEdits(text, edits);
}

/** A list is added to; any other value is replaced. */
function editsToSet(text: string, node: Node, keys: string[], value: string | [string]): Edit[] {
  const [key, ...rest] = keys;
  if (key === undefined) {
    if (!Array.isArray(value))
      return [{ offset: node.offset, length: node.length, content: JSON.stringify(value) }];
    if (node.type !== "array") throw new Error('its "accept" is not an array');
    const isThere = node.children!.some((child) => getNodeValue(child) === value[0]);
    return isThere ? [] : editsToAppend(text, node, JSON.stringify(value[0]));
  }
  if (node.type !== "object") throw new Error(`it has no object to hold "${key}"`);
  // Of two equal keys, the last counts.
  const member = node.children!.findLast(({ children }) => children![0]!.value === key);
  if (member) return editsToSet(text, member.children![1]!, rest, value);
  const nested = rest.reduceRight(
    (inner, name) => `{ ${JSON.stringify(name)}: ${inner} }`,
    JSON.stringify(value),
  );
  return editsToAppend(text, node, `${JSON.stringify(key)}: ${nested}`);
}

function editsToAppend(text: string, container: Node, member: string): Edit[] {
  const insert = (offset: number, content: string): Edit => ({ offset, length: 0, content });
  const last = container.children!.at(-1);
  const end = last ? last.offset + last.length : container.offset + 1;
  const tail = text.slice(end, container.offset + container.length - 1);
  const isOnOneLine = !tail.includes("\n");
  if (isOnOneLine && last) return [insert(end, `, ${member}`)];
  if (isOnOneLine) {
    const content = container.type === "object" ? ` ${member} ` : member;
    return [{ offset: end, length: tail.trim() === "" ? tail.length : 0, content }];
  }
  // It goes after the comments that follow the last member, which are about that one.
  const hasComma = tail.replace(/\/\/.*|\/\*[^]*?\*\//g, "").includes(",");
  const indent = last
    ? indentAt(text, last.offset)
    : indentAt(text, container.offset) + (/^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ");
  const comments = tail.trimEnd();
  const comma = last && !hasComma ? "," : "";
  const line = `${lineEndOf(text)}${indent}${member}${hasComma ? "," : ""}`;
  return [{ offset: end, length: comments.length, content: comma + comments + line }];
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1))![0];
}

const lineEndOf = (text: string): string => (text.includes("\r\n") ? "\r\n" : "\n");
