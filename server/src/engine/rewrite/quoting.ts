/** The user's code in a few words: whole, shortened by its structure, or not at all. */
import type { Name } from "../judge/recipe.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { propertyName } from "../terms/match.ts";
import type { Term } from "../terms/term.ts";

const LONGEST = 36;

export class Quoter {
  /** @param inputNames What the rewrite calls the loop's inputs. Only the user's own names are quoted. */
  constructor(
    private readonly file: SourceFile,
    private readonly inputNames: ReadonlyMap<string, Name>,
  ) {}

  quote(term: Term): string | undefined {
    return [this.whole(term), this.outline(term), this.lastPart(term)].find(fits);
  }

  /** A temporary that only names a key does not survive the rewrite, so a short value is spelt out. */
  quoteKey(key: Term): string | undefined {
    const value = key.via?.value ?? key;
    const [owner] = value.args;
    // `a.size` and `rooms[i].size` are both the size.
    const isOfUnnamed = value.op === "member" && owner!.op === "input" && !this.nameOf(owner!);
    return (
      [isOfUnnamed ? fieldOf(value) : undefined, this.whole(value)].find(fits) ?? this.quote(key)
    );
  }

  private nameOf({ id }: Term): string | undefined {
    const name = this.inputNames.get(id);
    return name && "given" in name ? name.given : undefined;
  }

  private whole(term: Term): string | undefined {
    const { op, name, args, via, node, value } = term;
    if (via) return via.name || this.whole(via.value);
    if (op === "input") return this.nameOf(term);
    if (node)
      return this.file.commentsIn(node).length > 0
        ? undefined
        : this.file
            .textOf(node)
            .replace(/(?<=[([])\s*\n\s*|,?\s*\n\s*(?=[)\]]|\??\.\w)/g, "")
            .replace(/\s*\n\s*/g, " ");
    if (op === "name") return name;
    if (op === "literal") return typeof value === "string" ? JSON.stringify(value) : String(value);
    const parts = args.map((arg) => this.operand(arg, term));
    if (op === "member") return parts[0] && fieldOf(term) && `${parts[0]}.${fieldOf(term)}`;
    if (parts.includes(undefined)) return undefined;
    if (op === "unary") return name === "!" || name === "-" ? name + parts[0] : undefined;
    return op === "binary" || op === "logical" ? parts.join(` ${name} `) : undefined;
  }

  private operand(part: Term, owner: Term): string | undefined {
    const text = this.whole(part);
    const isCompound = !part.via && /^(binary|logical|conditional)$/.test(part.op);
    const isClear = owner.op === "logical" && (part.op === "binary" || part.name === owner.name);
    return text && isCompound && !isClear ? `(${text})` : text;
  }

  /** Without what is between its brackets, as in `rows.filter(…)`. */
  private outline(term: Term): string | undefined {
    const [first] = term.args;
    const before = term.via || !/^(call|member)$/.test(term.op) ? undefined : this.outline(first!);
    if (!before)
      return /^(binary|logical|conditional|unary)$/.test(term.op) && !term.via
        ? undefined
        : this.whole(term);
    if (term.op === "call") return `${before}(${term.args.length > 1 ? "…" : ""})`;
    return fieldOf(term) ? `${before}.${fieldOf(term)}` : `${before}[…]`;
  }

  /** The end of a long path, as in `collapsedSeries` or `intersect(…)`. */
  private lastPart(term: Term): string | undefined {
    const { op, args, via } = term;
    if (via) return undefined;
    if (op === "member") return fieldOf(term);
    const callee = op === "call" && args[0]!.op === "member" ? fieldOf(args[0]!) : undefined;
    // A chain's last method says nothing of its list.
    return callee && !(callee in Array.prototype) ? `${callee}(…)` : undefined;
  }
}

const fits = (text: string | undefined): text is string => !!text && text.length <= LONGEST;

function fieldOf(read: Term): string | undefined {
  const name = propertyName(read);
  return name && /^[#a-z_$][\w$]*$/i.test(name) ? name : undefined;
}
