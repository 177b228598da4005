import { DidChangeConfigurationNotification, FileChangeType } from "vscode-languageserver";
import type { Connection } from "vscode-languageserver";
import { describeError } from "../../project/files/errors.ts";
import { FileWatchers } from "../client/file-watchers.ts";
import { NAME } from "../protocol.ts";
import type { Services } from "./services.ts";

/** Listens for every change, other than typing, that can alter a finding. */
export function followChanges(connection: Connection, services: Services): void {
  const { features, settings, workspace, documents, updates } = services;
  const watchers = new FileWatchers(connection, features);
  const logRefusal = (error: unknown): void =>
    connection.console.warn(`The editor will not report some changes: ${describeError(error)}`);

  connection.onDidChangeConfiguration((change) => {
    settings.receive(change.settings);
    updates.refreshEverything();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => updates.filesChanged(changes));
  if (!features.watchesFiles) {
    documents.onDidSave(({ document }) => {
      updates.refreshOpenDocuments();
      updates.filesChanged([{ uri: document.uri, type: FileChangeType.Changed }]);
    });
  }

  // A client takes no registrations until it has said that it is initialized.
  connection.onInitialized(() => {
    connection.console.info(`Started, for ${workspace.folders.join(", ") || "open files only"}.`);
    if (features.registersForSettings) {
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: NAME })
        .catch(logRefusal);
    }
    watchers.watchWorkspace().catch(logRefusal);
    watchers.watchAbove(workspace.folders).catch(logRefusal);
    if (features.reportsFolders) {
      connection.workspace.onDidChangeWorkspaceFolders((change) => {
        workspace.changeFolders(change);
        watchers.watchAbove(workspace.folders).catch(logRefusal);
        updates.refreshEverything();
      });
    }
  });
}
