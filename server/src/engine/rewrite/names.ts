/** Suggestions for new names, best first. The namer takes the first that is free. */
import pluralize from "pluralize";
import { mayBeString, nameOf, wordsOf } from "../evidence/hints.ts";
import type { Source } from "../loops/sources/source.ts";
import { annotationOf, keyName, type Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import type { Term } from "../terms/term.ts";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield`.split(/\s+/),
);

export const isUsableName = (name: string): boolean =>
  /^[a-z_$][\w$]*$/i.test(name) && !RESERVED.has(name);

export const capitalise = (name: string): string => name[0]!.toUpperCase() + name.slice(1);

/** `this._activeUsers`, `ACTIVE_USERS` and `getActiveUsers()` all give "activeUsers". */
function plainName(list: Term): string | undefined {
  const name = nameOf(list)
    ?.replace(/^[#_$]+/, "")
    .replace(/^(get|load|fetch|all)(?=[A-Z])/, "");
  if (!name) return undefined;
  const cased = /[a-z]/.test(name)
    ? name
    : name.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return cased[0]!.toLowerCase() + cased.slice(1);
}

/** They end like a plural, and are none. */
const NO_PLURAL = /^(data|[xyz]?axis|pos|\w*(ss|us|sis)|css|fps|https?|res|abs|\w?s)$/i;

function singularOf(list: Term): string | undefined {
  // `itemsWithNumbers` holds items.
  const name = plainName(list)?.replace(/(?<=s)(With|Without|For|From|To|In|Of)[A-Z]\w*$/, "");
  if (!name) return undefined;
  if (/^[xyz]s$/.test(name)) return name[0];
  const [, stem, last, suffix] =
    /^(.*?)([A-Z]?[a-z]+?)(List|Array|Arr|Set|By[A-Z]\w*)?(?:\d*|[A-Z])$/.exec(name) ?? [];
  if (!last || (!suffix && NO_PLURAL.test(last))) return undefined;
  if (suffix?.startsWith("By")) return stem + last;
  const tail = /(\d+|[A-Z])$/.exec(name)?.[0] ?? "";
  const singular = NO_PLURAL.test(last) ? last : pluralize.singular(last);
  return singular !== last || suffix ? stem + singular + tail : undefined;
}

/** Vue's `rows.value` holds rows. */
function withoutRef(list: Term): Term {
  const owner = list.op === "member" && nameOf(list) === "value" ? list.args[0] : undefined;
  return owner && singularOf(owner) ? owner : list;
}

export function elementNames(given: Term, generic = "item"): string[] {
  const list = withoutRef(given);
  const singular = singularOf(list);
  const name = plainName(list);
  const owner = list.op === "member" ? plainName(list.args[0]!) : undefined;
  const own = singular
    ? [singular, ...(owner && owner.length > 2 ? [owner + capitalise(singular)] : [])]
    : [];
  const isTelling = !!name && name.length > 2 && !/^(value|item|data|obj|arr|list)/.test(name);
  return [
    ...own,
    generic,
    ...(isTelling ? [name + capitalise(generic)] : []),
    "item",
    "element",
    "entry",
  ];
}

const LONG_NAME = 16;

/** With one list in sight, `template` says as much as `connectionStringTemplate`. */
function withShortForm(names: string[]): string[] {
  const words = wordsOf(names[0]!);
  const isLong = names[0]!.length > LONG_NAME || words.length > 2;
  return isLong ? [words.at(-1)!, ...names] : names;
}

/** For several lists side by side, where `item` would not say which. */
function partnerNames(lists: Term[], at: number): string[] {
  const list = withoutRef(lists[at]!);
  const name = plainName(list);
  const singular = singularOf(list);
  const names = elementNames(list);
  const generic = names.indexOf("item");
  const sides = lists.length === 2 ? [at === 0 ? "left" : "right"] : positionNames(at);
  const isWord = !!name && name.length > 2 && !/\d$/.test(name);
  const own = singular ? [`current${capitalise(singular)}`] : isWord ? [`${name}Value`] : [];
  return [...names.slice(0, generic), ...own, ...sides, "other", ...names.slice(generic)];
}

function pieceNames(body: string, list: Term, isText: boolean): string[] {
  const isBatch = /\bawait\b|batch/i.test(body) && !isText;
  const singular = singularOf(list);
  return [
    ...(isBatch ? ["batch"] : []),
    "piece",
    "group",
    "slice",
    ...(singular ? [`${singular}Group`] : []),
  ];
}

function positionNames(position: number): string[] {
  const word = ["first", "second", "third", "fourth"][position]!;
  return [word, `${word}Item`];
}

function neighbourNames(offset: number): string[] {
  const word =
    ["beforePrevious", "previous", "current", "next", "afterNext"][offset + 2] ?? "neighbour";
  return [word, `${word}Item`];
}

function namesByShape(file: SourceFile, { shape }: Source, at: number, body: string): string[] {
  switch (shape.kind) {
    case "zip":
      return partnerNames(shape.lists, at);
    case "entries":
      return at === 0 ? ["key", "name"] : withShortForm(elementNames(shape.owner, "value"));
    case "chunks":
      return shape.whole
        ? pieceNames(body, shape.list, mayBeString(file, shape.list))
        : positionNames(at);
    case "windows":
      return shape.whole ? ["neighbours", "run"] : neighbourNames(shape.lead + at);
    default:
      return withShortForm(elementNames(shape.kind === "list" ? shape.list : shape.count));
  }
}

export function inputNames(file: SourceFile, source: Source, at: number, body: Node): string[] {
  const names = namesByShape(file, source, at, file.textOf(body));
  if (!/^(first|second|third|fourth|piece|left|right|\w*(?:[iI]tem|Value))$/.test(names[0]!))
    return names;
  // `{ x: flat[i] }` says what the value is.
  const holders = source.inputs[at]!.reads.map((read) => file.parent(read)!);
  return [
    ...holders.flatMap((holder) => (holder.type === "Property" && keyName(holder)) || []),
    ...nounsOfType(file, source, at),
    ...names,
  ];
}

/** `list: Ticket[]` holds tickets. */
function nounsOfType(file: SourceFile, source: Source, at: number): string[] {
  const list =
    source.shape.kind === "zip"
      ? source.shape.lists[at]
      : source.shape.kind === "list" && source.shape.list;
  const annotation = list ? annotationOf(list.binding?.id) : undefined;
  const [, noun] =
    /^(?:readonly |\w*Array<)?I?([A-Z][a-z]\w{1,16})(?:\[\]|>)$/.exec(
      annotation ? file.textOf(annotation) : "",
    ) ?? [];
  return noun ? [noun[0]!.toLowerCase() + noun.slice(1)] : [];
}

/** No name at all if the word has no plural of its own. */
export function pluralOf(value: Term): string[] {
  const name = nameOf(value);
  if (!name) return [];
  const plural = /^[xyz]$/.test(name) ? `${name}s` : pluralize.plural(name);
  return plural === name || name.endsWith("us") ? [] : [plural];
}
