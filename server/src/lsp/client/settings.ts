import type { Connection } from "vscode-languageserver";
import { FileError } from "../../project/files/errors.ts";
import { Project } from "../../project/project.ts";
import { TurnedOffProject } from "./turned-off-project.ts";
import { isJsonObject } from "../../project/files/json-file.ts";
import {
  looksLikePath,
  parseSettings,
  type Settings,
} from "../../project/configuration/settings.ts";
import type { ClientFeatures } from "./features.ts";
import { NAME } from "../protocol.ts";
import type { Reporter } from "./reporter.ts";
import { uriOf } from "./uris.ts";

const ORIGIN = "the editor's settings";

/** The `loopless` section of the editor's settings, whether the client serves or sends them. */
export class EditorSettings {
  #sent: unknown;

  constructor(
    private readonly connection: Connection,
    private readonly features: ClientFeatures,
    private readonly reporter: Reporter,
  ) {}

  /** Takes `initializationOptions`, or the payload of `workspace/didChangeConfiguration`. */
  receive(allSections: unknown): void {
    if (isJsonObject(allSections) && NAME in allSections) this.#sent = allSections[NAME];
  }

  /** Settings that are wrong are reported, and the defaults stand in for them. */
  async projectAt(root: string): Promise<Project> {
    try {
      const section = (await this.#ask(root)) ?? this.#sent ?? {};
      if (isJsonObject(section) && section.enable === false) return new TurnedOffProject({ root });
      return new Project({ root, fallback: settingsIn(section) });
    } catch (error) {
      if (error instanceof FileError) this.reporter.wrongSetting(error);
      else this.reporter.failure(ORIGIN, error);
      return new Project({ root, fallback: {} });
    }
  }

  async #ask(folder: string): Promise<unknown> {
    if (!this.features.servesSettings) return undefined;
    return this.connection.workspace.getConfiguration({ scopeUri: uriOf(folder), section: NAME });
  }
}

/** @throws FileError */
function settingsIn(section: unknown): Settings {
  if (!isJsonObject(section)) return parseSettings(section, ORIGIN);
  // `loopless.trace.server` belongs to the client's library.
  const { trace: _trace, enable = true, helperModule, ...shared } = section;
  if (typeof enable !== "boolean") throw new FileError(ORIGIN, '"enable" must be true or false');
  if (!helperModule) return parseSettings(shared, ORIGIN);
  if (typeof helperModule !== "string" || !looksLikePath(helperModule))
    throw new FileError(ORIGIN, '"helperModule" must be a path, such as ./src/loopless.ts');
  return parseSettings({ ...shared, library: helperModule }, ORIGIN);
}
