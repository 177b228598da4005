import { CodeActionKind, type Command } from "vscode-languageserver";
import { placedEdits, scriptsOf } from "../../engine/components/scripts.ts";
import { isComponent, mayHaveFindings } from "../../engine/index.ts";
import { parseFile } from "../../engine/syntax/parse.ts";
import { SourceFile } from "../../engine/syntax/source-file.ts";
import type { Edit, Finding, Options, Range } from "../../engine/types.ts";
import type { NewModule } from "../../project/neighbours/neighbours.ts";
import { LONG_TEXT, type Review } from "../analysis/long-texts.ts";
import type { Mark } from "../documents/marks.ts";
import { NAME } from "../protocol.ts";
import type { Fixer } from "../analysis/fixer.ts";
import { wouldAdd } from "../../project/reporting/types.ts";
import { suppressForFile, suppressForLine } from "./suppression-edits.ts";
import { editsBetween } from "./text-edits.ts";

export const FIX_ALL_KIND = `${CodeActionKind.SourceFixAll}.${NAME}`;

/** Something that can be done to a text. Its edits are worked out only when they are asked for. */
export interface Offer {
  title: string;
  kind: CodeActionKind;
  /** The diagnostic that it answers. */
  finding?: Mark;
  isPreferred?: boolean;
  /** Why it cannot be chosen. */
  obstacle?: string;
  /** A file that its edits rely on. */
  creates?: NewModule;
  /** It does its work by this, and has no edits. */
  command?: Command;
  edits(): Edit[] | Promise<Edit[]>;
}

/** The rewrites and repairs, and after them the ways to silence each finding. */
export function quickFixesFor(
  findings: Finding[],
  text: string,
  options: Options,
  others: Offer[],
): Offer[] {
  const kind = CodeActionKind.QuickFix;
  let parsed: Code[] | undefined;
  const code = (): Code[] => (parsed ??= codeOf(text, options));

  const rewrites = findings.flatMap((finding): Offer[] => {
    const { fix, typeError } = finding;
    if (!fix) return [];
    if (typeError)
      return [
        {
          kind,
          finding,
          title: fix.title,
          obstacle: `Not offered, as ${wouldAdd(typeError)}`,
          edits: () => [],
        },
      ];

    const isPreferred = fix.safety === "safe";
    return [{ kind, finding, title: fix.title, isPreferred, edits: () => fix.edits() }];
  });
  // Placing a comment takes the syntax tree, which a long text does not have in this process.
  if (text.length > LONG_TEXT) return [...rewrites, ...others];
  const suppressions = findings.flatMap((finding): Offer[] => {
    const { rule, head } = finding;
    const forLine = (): Edit[] => {
      const script = code().find(({ start, end }) => start <= head.start && head.start < end)!;
      const within = { start: head.start - script.start, end: head.end - script.start };
      return placedEdits(script, suppressForLine(script.file, rule, within));
    };
    const forFile = (): Edit[] =>
      code()
        .filter(({ file }) => mayHaveFindings(file.text))
        .flatMap((script) => placedEdits(script, suppressForFile(script.file, rule)));
    const line = { kind, finding, title: `Suppress ${rule} for this line`, edits: forLine };
    const whole = { kind, finding, title: `Suppress ${rule} for this file`, edits: forFile };
    return findings.find((other) => other.rule === rule) === finding ? [line, whole] : [line];
  });
  return [...rewrites, ...others, ...suppressions];
}

export const isFixed = ({ fix, level }: Finding): boolean =>
  fix?.safety === "safe" && level !== "hint";

export function fixAllFor(
  review: Review | undefined,
  text: string,
  { filename }: Options,
  fixer: Fixer,
): Offer[] {
  if (!review?.awaitsTypes && !review?.findings.some(isFixed)) return [];
  const edits = async (): Promise<Edit[]> =>
    editsBetween(text, (await fixer.fix(filename, text, true)).text);
  return [{ kind: FIX_ALL_KIND, title: "Apply all safe Loopless rewrites", edits }];
}

/** The whole of a file, or one script of a component. */
type Code = Range & { file: SourceFile };

function codeOf(text: string, options: Options): Code[] {
  if (!isComponent(options.filename))
    return [{ start: 0, end: text.length, file: parse(text, options) }];
  const units = scriptsOf(text, options);
  if (!Array.isArray(units)) throw new Error(`it cannot be parsed: ${units.message}`);
  return units
    .map((unit) => ({ start: unit.start, end: unit.end, file: parse(unit.text, unit.options) }))
    .sort((a, b) => a.start - b.start);
}

function parse(text: string, { filename, parser, surroundings }: Options): SourceFile {
  const file = parseFile(text, filename, parser, surroundings);
  if (file instanceof SourceFile) return file;
  throw new Error(`it cannot be parsed: ${file.message}`);
}
