import type { FunctionNode, Node } from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import {
  BOOLEAN,
  listOf,
  NUMBER,
  optional,
  STRING,
  unionOf,
  UNKNOWN,
  type Type,
} from "../terms/type.ts";
import { builtInType } from "./annotations.ts";

interface Tag {
  tag: string;
  type: string;
  name: string;
  isOptional: boolean;
}

/** A tag's type may hold two levels of braces, which covers records of records. */
const TAG = /@(\w+)\s*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}[ \t]*(\[?)([\w$.]*)/g;

function tagsOf(comment: string | undefined): Tag[] {
  if (!comment?.startsWith("*")) return [];
  return [...comment.matchAll(TAG)].map(([, tag, type, bracket, name]) => ({
    tag: tag!,
    type: type!.replace(/\n\s*\*/g, " "),
    name: name!,
    isOptional: bracket === "[",
  }));
}

/** The comment above a declaration, which may be a few nodes further out. */
function tagsAbove(file: SourceFile, node: Node): Tag[] {
  const carriers = /^(Variable|Export|Property|Method|Assignment|ExpressionStatement)/;
  for (let at: Node | undefined = node; at; at = file.parent(at)) {
    if (at !== node && !carriers.test(at.type)) break;
    const comment = file.commentBefore(at.start);
    if (comment) return tagsOf(comment.value);
  }
  return [];
}

export function documentedParameter(file: SourceFile, owner: FunctionNode, name: string): Type {
  const found = tagsAbove(file, owner).find((tag) => tag.tag === "param" && tag.name === name);
  return found ? typeOfTag(file, found) : UNKNOWN;
}

export function documentedVariable(file: SourceFile, declarator: Node): Type {
  const found = tagsAbove(file, declarator).find(({ tag }) => tag === "type");
  return found ? parseType(file, found.type) : UNKNOWN;
}

function typeOfTag(file: SourceFile, { type, isOptional }: Tag): Type {
  return isOptional ? optional(parseType(file, type)) : parseType(file, type);
}

function typedefs(file: SourceFile): Map<string, Tag[]> {
  const found = new Map<string, Tag[]>();
  for (const { value } of file.comments) {
    const tags = value.includes("@typedef") ? tagsOf(value) : [];
    let current: Tag[] = [];
    for (const tag of tags) {
      if (tag.tag === "typedef") found.set(tag.name, (current = []));
      current.push(tag);
    }
  }
  return found;
}

/** Splits at `separators` that are outside every bracket. */
function splitOutside(text: string, separators: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    if ("<({[".includes(character)) depth++;
    else if (">)}]".includes(character)) depth--;
    if (depth === 0 && separators.includes(character)) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts;
}

const PRIMITIVES = new Map<string, Type>([
  ["number", NUMBER],
  ["string", STRING],
  ["boolean", BOOLEAN],
  ["bigint", { kind: "bigint" }],
  ["null", { kind: "nullish", nullable: true }],
  ["undefined", { kind: "nullish", nullable: true }],
]);

function parseType(file: SourceFile, written: string, depth = 0): Type {
  const text = written.trim().replace(/^(!|readonly\s+)/, "");
  const parse = (part: string): Type => parseType(file, part, depth + 1);
  if (depth > 12) return UNKNOWN;
  const options = splitOutside(text, "|");
  if (options.length > 1) return unionOf(options.map(parse));
  if (/^\?.|.[=?]$/.test(text)) return optional(parse(text.replace(/^\?|[=?]$/g, "")));
  if (text.endsWith("[]")) return listOf(() => parse(text.slice(0, -2)));
  if (/^\(.*\)$/s.test(text)) return parse(text.slice(1, -1));
  if (/^\{.*\}$/s.test(text)) {
    const fields = splitOutside(text.slice(1, -1), ",;").flatMap((field) => {
      const [, name, mark, type] = /^\s*([\w$]+)(\??):(.*)$/s.exec(field) ?? [];
      return name && type ? [{ tag: "property", name, type, isOptional: mark === "?" }] : [];
    });
    return recordOf(file, fields);
  }
  const [, name, args] = /^([\w$]+)(?:\.?<(.*)>)?$/s.exec(text) ?? [];
  if (!name) return UNKNOWN;
  const [definition, ...properties] = file.once(typedefs).get(name) ?? [];
  if (definition)
    return /^object$/i.test(definition.type) ? recordOf(file, properties) : parse(definition.type);
  const parts =
    args === undefined ? [] : splitOutside(args, ",").map((arg) => (): Type => parse(arg));
  const standard = name === "array" ? "Array" : name === "Object" && args ? "Record" : name;
  return PRIMITIVES.get(name.toLowerCase()) ?? builtInType(standard, parts);
}

function recordOf(file: SourceFile, fields: Tag[]): Type {
  return {
    kind: "object",
    field(name) {
      const found = fields.find((field) => field.tag.startsWith("prop") && field.name === name);
      return found ? typeOfTag(file, found) : UNKNOWN;
    },
  };
}
