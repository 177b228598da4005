import { CodeActionKind } from "vscode-languageserver";
import { parseFile } from "../../engine/syntax/parse.ts";
import { SourceFile } from "../../engine/syntax/source-file.ts";
import type { Edit, Finding, Options } from "../../engine/types.ts";
import type { NewModule } from "../../project/neighbours/neighbours.ts";
import { LONG_TEXT, type Review } from "../analysis/long-texts.ts";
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
  finding?: Finding;
  isPreferred?: boolean;
  /** Why it cannot be chosen. */
  obstacle?: string;
  /** A file that its edits rely on. */
  creates?: NewModule;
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
  let parsed: SourceFile | undefined;
  const file = (): SourceFile => (parsed ??= parse(text, options));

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
  if (text.length > LONG_TEXT) return rewrites;
  const suppressions = findings.flatMap((finding): Offer[] => {
    const { rule, head } = finding;
    const forLine = (): Edit[] => suppressForLine(file(), rule, head);
    const forFile = (): Edit[] => suppressForFile(file(), rule);
    const line = { kind, finding, title: `Suppress ${rule} for this line`, edits: forLine };
    const whole = { kind, finding, title: `Suppress ${rule} for this file`, edits: forFile };
    return findings.find((other) => other.rule === rule) === finding ? [line, whole] : [line];
  });
  return [...rewrites, ...others, ...suppressions];
}

export function fixAllFor(
  review: Review | undefined,
  text: string,
  { filename }: Options,
  fixer: Fixer,
): Offer[] {
  const isFixed = ({ fix, level }: Finding): boolean => fix?.safety === "safe" && level !== "hint";
  if (!review?.awaitsTypes && !review?.findings.some(isFixed)) return [];
  const edits = async (): Promise<Edit[]> =>
    editsBetween(text, (await fixer.fix(filename, text, true)).text);
  return [{ kind: FIX_ALL_KIND, title: "Apply all safe Loopless rewrites", edits }];
}

function parse(text: string, { filename, parser }: Options): SourceFile {
  const file = parseFile(text, filename, parser);
  if (file instanceof SourceFile) return file;
  throw new Error(`it cannot be parsed: ${file.message}`);
}
