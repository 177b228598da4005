import fs from "node:fs";
import path from "node:path";
import { ErrorCodes, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { CAVEAT_IDS } from "../../engine/types.ts";
import { CONFIGURATION_FILE } from "../../project/configuration/configuration.ts";
import { changeConfiguration, type ConfigurationChange } from "../../project/configuration/edit.ts";
import { RULE_IDS } from "../../project/configuration/settings.ts";
import { describeError, FileError } from "../../project/files/errors.ts";
import { valueAt, type JsonObject } from "../../project/files/json-file.ts";
import { readSource, writeSource } from "../../project/files/source-file.ts";
import { CONFIGURE } from "../protocol.ts";
import type { Services } from "./services.ts";

/** For a client that cannot edit its own settings. It finds the file itself, whatever the request says. */
export async function configure(
  { checker, workspace, updates }: Services,
  { uri, change: asked }: JsonObject,
): Promise<null> {
  const change = changeIn(asked);
  const verdict = typeof uri === "string" ? (await checker.upToDate(uri))?.verdict : undefined;
  if (!change || verdict?.state !== "checked") {
    const message = `${CONFIGURE} takes the "uri" of a checked document, and a "change" such as { "turnOff": "zip" } or { "accept": "ties" }.`;
    throw new ResponseError(ErrorCodes.InvalidParams, message);
  }
  const { root, fallback = {} } = (await workspace.projectOf(verdict.options.filename)).options;
  const file = verdict.configuration ?? path.join(root, CONFIGURATION_FILE);
  try {
    if (verdict.configuration) {
      const source = readSource(file);
      const isManifest = path.basename(file) === "package.json";
      writeSource(source, changeConfiguration(source.text, isManifest, change));
    } else {
      // A file takes the place of the editor's settings, so it starts from them.
      const text = `${JSON.stringify(fallback, null, 2)}\n`;
      fs.writeFileSync(file, changeConfiguration(text, false, change), { flag: "wx" });
    }
  } catch (error) {
    const cause = error instanceof FileError ? error.reason : describeError(error);
    const message = `Loopless could not change ${file}: ${cause.replace(/^was not fixed: /, "")}.`;
    throw new ResponseError(LSPErrorCodes.RequestFailed, message);
  }
  updates.refreshEverything();
  return null;
}

function changeIn(value: unknown): ConfigurationChange | undefined {
  const turnOff = RULE_IDS.find((id) => id === valueAt(value, "turnOff"));
  const accept = CAVEAT_IDS.find((id) => id === valueAt(value, "accept"));
  return turnOff ? { turnOff } : accept && { accept };
}
