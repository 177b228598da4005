import type { Connection } from "vscode-languageserver";
import { isJsonObject } from "../../project/files/json-file.ts";
import { parseSettings, type Settings } from "../../project/configuration/settings.ts";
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
  async forFolder(folder: string): Promise<Settings> {
    try {
      const section = (await this.#ask(folder)) ?? this.#sent ?? {};
      // `loopless.trace.server` belongs to the client's library.
      const own = isJsonObject(section) ? { ...section, trace: undefined } : section;
      return parseSettings(own, ORIGIN);
    } catch (error) {
      this.reporter.failure(ORIGIN, error);
      return {};
    }
  }

  async #ask(folder: string): Promise<unknown> {
    if (!this.features.servesSettings) return undefined;
    return this.connection.workspace.getConfiguration({ scopeUri: uriOf(folder), section: NAME });
  }
}
