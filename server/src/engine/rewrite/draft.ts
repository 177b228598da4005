import { decline } from "../decline.ts";
import type { Subject } from "../idioms/recognise.ts";
import type { Constant, Name, Piece } from "../judge/recipe.ts";
import type { Spelling } from "../libraries/spelling.ts";
import type { Source } from "../loops/sources/source.ts";
import { statementList, type Node } from "../syntax/ast.ts";
import { SourceFile } from "../syntax/source-file.ts";
import { printCallback } from "./callback.ts";
import { assignment, flatText, tight, type Doc, type Printed } from "./layout.ts";
import { Namer } from "./namer.ts";
import { Printer, type Vocabulary } from "./print.ts";
import { styleOf, type Style } from "./style.ts";
import { Toolbox, type Tool } from "./toolbox.ts";

/** What all the rewrites of one file share. */
export interface Workshop {
  file: SourceFile;
  toolbox(): Toolbox;
  /** The constants that other findings' fixes declare, by block. */
  declared: Map<Node, Set<string>>;
}

const LONGEST_REPEAT = 160;

/** One rewrite being written: its names, and the functions that it calls. */
export class Draft implements Vocabulary {
  readonly file: SourceFile;
  readonly style: Style;
  readonly site: Node;
  readonly namer: Namer;
  readonly printer: Printer;
  /** Declarations that go just before the rewritten code. */
  readonly prelude: Doc[] = [];
  private readonly constants: string[] = [];

  constructor(
    private readonly workshop: Workshop,
    subject: Subject,
    source: Source,
  ) {
    this.file = workshop.file;
    this.style = this.file.once(styleOf);
    this.site = subject.node;
    this.namer = new Namer(this.file, subject, source);
    this.printer = new Printer(this.file, this.style, this.site, this);
  }

  spell(name: Name): string {
    return this.namer.spell(name);
  }

  toolFor(spelling: Spelling): Tool {
    return this.workshop.toolbox().toolFor(spelling, this.site);
  }

  print(part: Piece): Printed {
    if (part.kind === "name") return tight(this.spell(part.name));
    if (part.kind === "function") return tight(this.toolFor(part.spelling).callee);
    if (part.kind === "callback") return printCallback(this.printer, part);
    const printed = this.printer.print(part.value, part.scope);
    return flatText(printed.doc).length > LONGEST_REPEAT
      ? decline("a result is too long to repeat")
      : printed;
  }

  declare({ names, value }: Constant): void {
    const printed = this.printer.print(value);
    const claimed = this.workshop.declared.get(this.block) ?? new Set();
    const texts = names.map((name) => this.namer.declare(name, this.block, claimed));
    this.constants.push(...texts);
    this.prelude.push(
      assignment(
        `const ${texts.length === 1 ? texts[0] : `[${texts.join(", ")}]`}`,
        printed,
        this.style,
      ),
    );
  }

  /** Keeps later rewrites from declaring the same constants. */
  claimNames(): void {
    const { declared } = this.workshop;
    if (this.constants.length > 0)
      declared.set(this.block, new Set([...(declared.get(this.block) ?? []), ...this.constants]));
  }

  private get block(): Node {
    const block = this.file.ancestors(this.site).find(statementList)!;
    return block.type === "SwitchCase" ? this.file.parent(block)! : block;
  }
}
