import { TextDocuments, type Connection, type InitializeParams } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { featuresOf, type ClientFeatures } from "./client-features.ts";
import { DiagnosticPublisher } from "./diagnostics.ts";
import { DocumentChecker } from "./document-checker.ts";
import { EditorSettings } from "./editor-settings.ts";
import { Hovers } from "./hovers.ts";
import { OpenDocument } from "./open-document.ts";
import { QuickFixes } from "./quick-fixes.ts";
import { Reporter } from "./reporter.ts";
import { uriOf } from "./uris.ts";
import { WorkspaceLint } from "./workspace-lint.ts";
import { Workspace } from "./workspace.ts";

/** The server's parts, put together for one client. */
export interface Services {
  features: ClientFeatures;
  settings: EditorSettings;
  workspace: Workspace;
  documents: TextDocuments<OpenDocument>;
  checker: DocumentChecker;
  hovers: Hovers;
  quickFixes: QuickFixes;
  workspaceLint: WorkspaceLint;
}

export function createServices(connection: Connection, params: InitializeParams): Services {
  const features = featuresOf(params.capabilities);
  const reporter = new Reporter(connection);
  const publisher = new DiagnosticPublisher(connection);
  const settings = new EditorSettings(connection, features, reporter);
  settings.receive(params.initializationOptions);
  const workspace = new Workspace(folderUrisOf(params), settings);
  const documents = new TextDocuments<OpenDocument>({
    create: (...item) => new OpenDocument(TextDocument.create(...item)),
    update: (document, changes, version) => document.update(changes, version),
  });
  const checker = new DocumentChecker(documents, workspace, publisher, reporter);
  const hovers = new Hovers(checker, features, reporter);
  const quickFixes = new QuickFixes(checker, features, reporter);
  const workspaceLint = new WorkspaceLint(workspace, checker, publisher, reporter);
  return { features, settings, workspace, documents, checker, hovers, quickFixes, workspaceLint };
}

function folderUrisOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  if (rootUri) return [rootUri];
  return rootPath ? [uriOf(rootPath)] : [];
}
