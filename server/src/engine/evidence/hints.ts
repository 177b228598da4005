/** Guesses from names and usage. A guess may silence a finding or pick a more careful spelling; it never removes a caveat. */
import { keyName, methodCall, type Node } from "../syntax/ast.ts";
import { ARRAY_PROPERTIES } from "../syntax/builtins.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { asCopy, asMethod, propertyName } from "../terms/match.ts";
import type { Term } from "../terms/term.ts";
import type { Kind } from "../terms/type.ts";
import { typeOf, typeOfNode } from "./infer.ts";
import { mentionsOf, propertiesRead, valuesGiven } from "./usage.ts";

/** The name that a reader would call this value by. */
export function nameOf(term: Term): string | undefined {
  if (term.via) return term.via.name;
  if (term.op === "name") return term.name === "this" ? undefined : term.name;
  if (term.op === "member") {
    const name = propertyName(term);
    return name && /^[#a-z_$][\w$]*$/i.test(name) ? name : undefined;
  }
  const view = asMethod(term);
  if (view && /^(slice|filter|concat|sort|toSorted|reverse|toReversed)$/.test(view.name)) {
    return nameOf(view.receiver);
  }
  if (view && /^(map|flatMap|flat|split|get|at|find)$/.test(view.name)) return undefined;
  const copied = asCopy(term);
  if (copied) return nameOf(copied.list);
  return term.op === "call" ? nameOf(term.args[0]!) : undefined;
}

/** `createdAt` and `CREATED_AT` give "created", "at". */
export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}

const lastWord = (term: Term): string => wordsOf(nameOf(term) ?? "").at(-1) ?? "";

const propertiesUsed = (file: SourceFile, term: Term): string[] =>
  propertiesRead(file, mentionsOf(file, term));

/** Whether the file gives it a value of one of these kinds anywhere. */
function isGiven(file: SourceFile, term: Term, ...kinds: Kind[]): boolean {
  return valuesGiven(file, term).some((value) => kinds.includes(typeOfNode(file, value).kind));
}

const STRING_PROPERTY =
  /^(charAt|charCodeAt|codePointAt|substr(ing)?|trim\w*|split|replace(All)?|to\w+Case|pad(Start|End)|(starts|ends)With|match(All)?|localeCompare|repeat|normalize)$/;

/** Whether any of these expressions is used as only text can be. */
export function areUsedAsText(file: SourceFile, uses: Node[]): boolean {
  const isParsed = (use: Node): boolean => {
    const call = file.parent(use)!;
    return (
      call.type === "CallExpression" &&
      call.arguments[0] === use &&
      /^(Number\.)?parse(Int|Float)$/.test(file.textOf(call.callee))
    );
  };
  return (
    uses.some(isParsed) || propertiesRead(file, uses).some((name) => STRING_PROPERTY.test(name))
  );
}

/** Whether any of these expressions has a property that no array has, as a tree or a jQuery object does. */
export const areUsedAsOtherObject = (file: SourceFile, uses: Node[]): boolean =>
  propertiesRead(file, uses).some((name) => !ARRAY_PROPERTIES.has(name));

export const mayBeOwnKind = (file: SourceFile, list: Term): boolean =>
  isUnknown(file, list) &&
  (areUsedAsOtherObject(file, mentionsOf(file, list)) ||
    isGiven(file, list, "object") ||
    isSelection(file, list));

/** What `$(…)` or a tree's `find(Kind)` gives has a `map` too, which is not an array's. */
function isSelection(file: SourceFile, { binding, node }: Term): boolean {
  const value = (binding && file.scopes.constantValue(binding)) ?? node;
  if (value?.type !== "CallExpression") return false;
  const [kind] = value.arguments;
  const isQuery =
    methodCall(value)?.name === "find" && !!kind && /^\w+\.[A-Z]\w+$/.test(file.textOf(kind));
  return isQuery || /^(\$|jQuery)$/.test(file.textOf(value.callee));
}

function isUnknown(file: SourceFile, term: Term): boolean {
  return typeOf(file, term).kind === "unknown";
}

export function mayBeString(file: SourceFile, list: Term): boolean {
  if (!isUnknown(file, list)) return typeOf(file, list).kind === "string";
  return (
    /^(text|str|string|hex|word|line|sentence|message|name|content|code|base|binary|s)$/.test(
      lastWord(list),
    ) ||
    areUsedAsText(file, mentionsOf(file, list)) ||
    isGiven(file, list, "string")
  );
}

export function mayBeSetOrMap(file: SourceFile, list: Term): boolean {
  if (!isUnknown(file, list)) return false;
  return (
    /^(set|map)$/.test(lastWord(list)) ||
    isGiven(file, list, "set", "map", "iterator") ||
    propertiesUsed(file, list).some((name) => /^(size|has|add|get|set|delete)$/.test(name))
  );
}

/** A node of a document may have a `forEach` of its own, and no other method of an array. */
export const mayBeNode = (file: SourceFile, list: Term): boolean =>
  isUnknown(file, list) && /^(node|doc|fragment)$/.test(lastWord(list));

/** The DOM's lists can be indexed and iterated, but have no `map` or `filter`. */
export function mayBeDomList(file: SourceFile, list: Term): boolean {
  return (
    isUnknown(file, list) &&
    /^(childNodes|attributes|classList|cssRules|\w*[tT]ouches)$/.test(propertyName(list) ?? "")
  );
}

/** Typed arrays and pixels: loops over them are written for speed. */
export function isBulkData(file: SourceFile, list: Term): boolean {
  if (!isUnknown(file, list)) return typeOf(file, list).kind === "typed-array";
  const value = list.binding && file.scopes.constantValue(list.binding);
  if (value?.type === "MemberExpression" && keyName(value) === "array") return true;
  if (isGiven(file, list, "typed-array")) return true;
  const isImage =
    propertyName(list) === "data" && /image|img|pixel|frame|png/i.test(nameOf(list.args[0]!) ?? "");
  return (
    isImage ||
    (/^(pixels?|buffer|buf|bytes|array)$/.test(lastWord(list)) &&
      (lastWord(list) !== "array" || list.op === "member"))
  );
}

/** Whether an ordering key of unknown type is probably text, as dates in JSON are. */
export function mayBeText(file: SourceFile, key: Term, hint = ""): boolean {
  if (!isUnknown(file, key)) return /^(string|mixed)$/.test(typeOf(file, key).kind);
  const name = lastWord(key) || (wordsOf(hint).at(-1) ?? "");
  return TEXT_WORD.test(name) || /(?<!spe|ne|se)ed$/.test(name);
}

const TEXT_WORD =
  /^(\w*name|title|label|text|word|date|day|month|time|timestamp|stamp|at|on|since|until|due|deadline|expiry|expires|start|end|born|birthday|dob|when|iso|id|key|code|version|path|slug|email|sku|tag|letter|grade|city|string|str)s?$/;

/** Whether a value of unknown type is named like a boolean. */
export function mayBeFlag(value: Term): boolean {
  if (value.op === "logical")
    return value.args.every(
      (part) => part.op === "binary" || part.op === "unary" || mayBeFlag(part),
    );
  const words = wordsOf(nameOf(value) ?? "");
  return (
    /^(is|are|has|can|should|in|check|test|matches|predicate)$/.test(words[0] ?? "") ||
    /^(ok|valid|done|ready|active|visible|open|complete|dirty|\w+[^e]ed|\w+able)$/.test(
      words.at(-1) ?? "",
    )
  );
}

/** Whether a function is named as one that only answers a question. */
export const looksLikeQuery = (name: string): boolean =>
  /^(is|has|can|should|get|find|lookup|from|to|as|calc(ulate)?|compute|format|contains|equals?|matches|distance|compare|dot)$/.test(
    wordsOf(name)[0] ?? "",
  );
