import {
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  type Connection,
} from "vscode-languageserver";
import { CONFIGURATION_FILE } from "../project/configuration.ts";
import { describeError } from "../project/errors.ts";
import { NAME } from "./protocol.ts";
import type { Services } from "./services.ts";

const PROJECT_FILES = `**/{${CONFIGURATION_FILE},package.json,tsconfig*.json,.gitignore}`;

/** Checks the open documents again whenever what they were checked with may have changed. */
export function followConfiguration(connection: Connection, services: Services): void {
  const { features, settings, workspace, documents, checker } = services;
  const refresh = (): void => {
    workspace.forgetProjects();
    checker.scheduleAll();
  };
  const logRefusal = (error: unknown): void =>
    connection.console.warn(`The editor will not report some changes: ${describeError(error)}`);

  connection.onDidChangeConfiguration((change) => {
    settings.receive(change.settings);
    refresh();
  });
  connection.onDidChangeWatchedFiles(refresh);
  if (!features.watchesFiles) documents.onDidSave(refresh);

  // A client takes no registrations until it has said that it is initialized.
  connection.onInitialized(() => {
    if (features.registersForSettings) {
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: NAME })
        .catch(logRefusal);
    }
    if (features.watchesFiles) {
      const watchers = [{ globPattern: PROJECT_FILES }];
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch(logRefusal);
    }
    if (features.reportsFolders) {
      connection.workspace.onDidChangeWorkspaceFolders((change) => {
        workspace.changeFolders(change);
        refresh();
      });
    }
  });
}
