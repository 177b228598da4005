import { RULES } from "../../engine/index.ts";
import { isAssumption } from "../../engine/titles.ts";
import type { Caveat, CaveatId } from "../../engine/types.ts";
import { isBugRule } from "../../project/reporting/manual.ts";
import type { PrintedFinding } from "../../project/linting/results.ts";
import { wouldAdd } from "../../project/reporting/types.ts";
import { changedLines } from "./changed-lines.ts";
import { PLAIN_TEXT, type Markup } from "./markup.ts";

type Explained = Omit<PrintedFinding, "fix"> & {
  fix?: Pick<NonNullable<PrintedFinding["fix"]>, "safety" | "preview" | "adds">;
};

/** What VS Code's hover has left beside the message and TypeScript's own line, in a laptop's window. */
const ROWS = 6;
const CHARACTERS_IN_A_ROW = 105;

/** Whether the rewrite is safe, then its lines, then the small print. The editor shows the message itself. */
export function explain(finding: Explained, accepted: readonly CaveatId[], markup: Markup): string {
  const { fix } = finding;
  const smallPrint = smallPrintOf(finding, accepted);
  const room = ROWS - rowsOf(verdictOf(finding, accepted, PLAIN_TEXT)) - rowsOf(smallPrint);
  return [
    verdictOf(finding, accepted, markup),
    fix && markup.codeBlock(changedLines(fix.preview, room).join("\n"), "diff"),
    smallPrint && markup.quiet(markup.text(smallPrint)),
  ]
    .filter(Boolean)
    .join("\n\n");
}

const rowsOf = (prose: string): number => Math.ceil(prose.length / CHARACTERS_IN_A_ROW);

const clausesOf = (caveats: Caveat[]): string => caveats.map(({ message }) => message).join("; ");

function verdictOf(
  { fix, caveats, typeError, whyNoFix }: Explained,
  accepted: readonly CaveatId[],
  { strong, text }: Markup,
): string {
  if (typeError) return `${strong("No fix,")} ${text(`as ${wouldAdd(typeError)}`)}`;
  if (!fix)
    return `${strong("No fix:")} ${text(whyNoFix ?? "this one has to be changed by hand")}.`;
  if (fix.safety === "repair") return `${strong("Repair:")} it changes what the code does.`;

  const [differences, assumptions] = openOf(caveats, accepted);
  const settled = caveats.filter(({ id }) => accepted.includes(id));
  const acceptance = settled.length > 0 ? `Accepted: ${text(clausesOf(settled))}.` : undefined;
  if (differences.length > 0)
    return `${strong("Differs:")} ${text(clausesOf(differences))}. ${acceptance ?? ""}`.trimEnd();
  if (fix.safety !== "safe")
    return `${strong("Safe if this holds:")} ${text(assumptions.map(({ id, message }) => `${message} (${id})`).join("; "))}. ${acceptance ?? ""}`.trimEnd();
  return acceptance
    ? `${strong("Safe.")} ${acceptance}`
    : `${strong("Safe:")} it behaves the same.`;
}

/** The caveats that are not accepted. */
function openOf(
  caveats: Caveat[],
  accepted: readonly CaveatId[],
): [differences: Caveat[], assumptions: Caveat[]] {
  const open = caveats.filter(({ id }) => !accepted.includes(id));
  return [open.filter((caveat) => !isAssumption(caveat)), open.filter(isAssumption)];
}

function smallPrintOf(
  { rule, fix, caveats, ladder }: Explained,
  accepted: readonly CaveatId[],
): string {
  const [differences, assumptions] = openOf(fix ? caveats : [], accepted);
  const ruby = RULES.find((one) => one.id === rule && !isBugRule(one))?.ruby;
  const cases = ladder?.map(({ when, keeps }) => (when ? `${keeps} if ${when}` : `else ${keeps}`));
  return [
    differences.length > 0 && assumptions.length > 0 && `Assumed: ${clausesOf(assumptions)}.`,
    fix?.adds && `It ${fix.adds}.`,
    ruby && `In Ruby: ${ruby}.`,
    cases && `Each step keeps ${cases.join("; ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
