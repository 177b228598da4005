import { SourceFile } from "../syntax/source-file.ts";
import { propertyName } from "../terms/match.ts";
import type { Term } from "../terms/term.ts";
import { typeOf } from "./infer.ts";

/**
 * Whether one member of a union has this tag and another, as with `type: "image" | "video"`.
 * Failing a test for one tag then rules nothing out, so TypeScript infers no predicate.
 */
export function isSharedTag(file: SourceFile, read: Term, { value: tag }: Term): boolean {
  const key = propertyName(read);
  if (key === undefined || typeof tag !== "string") return false;
  const owner = typeOf(file, read.args[0]!);
  if (owner.kind === "unknown") return file.once(listedTags).has(`${key} ${tag}`);
  return (owner.members ?? [owner]).some((member) =>
    member.field?.(key).members?.some((one) => one.tag === tag),
  );
}

/** For a value of unknown type, any of the file's types may be the one. */
function listedTags({ text }: SourceFile): Set<string> {
  const unions = text.matchAll(/\b(\w+)\??:\s*(["'][^"'\n]*["'](?:\s*\|\s*["'][^"'\n]*["'])+)/g);
  return new Set(
    [...unions].flatMap(([, key, tags]) => tags!.split(/["']/).map((tag) => `${key} ${tag}`)),
  );
}
