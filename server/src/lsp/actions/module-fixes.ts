/** The second quick fix of a rewrite that would paste a helper: the same, with a new helper module. */

import path from "node:path";
import { CodeActionKind } from "vscode-languageserver";
import { isComponent, type Finding, type Options } from "../../engine/index.ts";
import { mayBeScript } from "../../engine/libraries/module-system.ts";
import { parseFile } from "../../engine/syntax/parse.ts";
import { SourceFile } from "../../engine/syntax/source-file.ts";
import { titleOf } from "../../engine/titles.ts";
import { isFile } from "../../project/files/source-file.ts";
import { plannedModuleFor } from "../../project/linting/helpers.ts";
import { LONG_TEXT } from "../analysis/long-texts.ts";
import { TypedProcess } from "../analysis/typed-process.ts";
import { Workspace } from "../client/workspace.ts";
import type { Offer } from "./offers.ts";

export class ModuleFixes {
  constructor(
    private readonly workspace: Workspace,
    private readonly typed: TypedProcess,
  ) {}

  async offersFor(
    findings: Finding[],
    text: string,
    { filename, helperModule }: Options,
  ): Promise<Offer[]> {
    const pasting = findings.filter(({ fix, typeError }) => fix?.helpers?.length && !typeError);
    if (pasting.length === 0 || helperModule || !isFile(filename)) return [];
    const project = await this.workspace.projectOf(filename);
    const toCreate = plannedModuleFor(project, filename);
    const options = project.optionsFor(filename, text, toCreate);
    const module =
      text.length <= LONG_TEXT && options.neighbours?.helperModule()?.isMissing && toCreate();
    if (!module || !isModule(text, options)) return [];
    return pasting.map((finding) => ({
      kind: CodeActionKind.QuickFix,
      finding,
      title: titleWith(path.basename(module.path), finding),
      creates: module,
      edits: async () => {
        const request = {
          createsModule: true,
          omit: ["preview"] as const,
          checks: [finding.head.start],
        };
        const result = await this.typed.lint(
          project.options,
          { path: filename, contents: text },
          request,
        );
        const same = result?.findings.find(
          ({ rule, head }) => rule === finding.rule && head.start === finding.head.start,
        );
        if (!same?.fix)
          throw new Error(same?.typeError ?? "the rewrite cannot use a helper module");
        return same.fix.edits;
      },
    }));
  }
}

/** Made afresh, as the module's name leaves less room for a caveat. */
function titleWith(module: string, { fix, caveats }: Finding): string {
  const uses = fix!.title.replace(/^Use |, adding a helper.*/g, "");
  return titleOf(`${uses} from a new ${module}`, caveats, []);
}

function isModule(text: string, options: Options): boolean {
  if (isComponent(options.filename)) return true;
  const file = parseFile(text, options.filename, options.parser);
  return file instanceof SourceFile && !mayBeScript(file, options);
}
