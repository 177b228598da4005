import { TextDocuments, type Connection, type InitializeParams } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { ModuleFixes } from "../actions/module-fixes.ts";
import { featuresOf, type ClientFeatures } from "../client/features.ts";
import { CodeActions } from "../actions/code-actions.ts";
import { FixChecks } from "../actions/fix-checks.ts";
import { Fixer } from "../analysis/fixer.ts";
import { TypedProcess } from "../analysis/typed-process.ts";
import { DiagnosticPublisher } from "../documents/diagnostics.ts";
import { DocumentChecker } from "../documents/checker.ts";
import { EditorSettings } from "../client/settings.ts";
import { Hovers } from "../hover/hovers.ts";
import { OpenDocument } from "../documents/open-document.ts";
import { Reporter } from "../client/reporter.ts";
import { uriOf } from "../client/uris.ts";
import { WorkspaceFix } from "../workspace/fix.ts";
import { WorkspaceLint } from "../workspace/lint.ts";
import { WorkspaceUpdates } from "../workspace/updates.ts";
import { Workspace } from "../client/workspace.ts";

/** The server's parts, put together for one client. */
export interface Services {
  features: ClientFeatures;
  settings: EditorSettings;
  workspace: Workspace;
  documents: TextDocuments<OpenDocument>;
  checker: DocumentChecker;
  hovers: Hovers;
  codeActions: CodeActions;
  fixer: Fixer;
  workspaceLint: WorkspaceLint;
  workspaceFix: WorkspaceFix;
  updates: WorkspaceUpdates;
}

export function createServices(connection: Connection, params: InitializeParams): Services {
  const features = featuresOf(params.capabilities, params.initializationOptions);
  const reporter: Reporter = new Reporter(connection, features, () => workspace.folders);
  const publisher = new DiagnosticPublisher(connection, features);
  const settings = new EditorSettings(connection, features, reporter);
  settings.receive(params.initializationOptions);

  const documents = new TextDocuments<OpenDocument>({
    create: (...item) => new OpenDocument(TextDocument.create(...item)),
    update: (document, changes, version) => document.update(changes, version),
  });
  const typed = new TypedProcess(documents, reporter);
  const workspace = new Workspace(folderUrisOf(params), settings, () => typed.forgetFiles());
  const checker = new DocumentChecker(documents, workspace, publisher, reporter, typed);
  const hovers = new Hovers(checker, features, reporter);
  const fixer = new Fixer(workspace, typed, reporter);
  const codeActions = new CodeActions(
    checker,
    features,
    reporter,
    fixer,
    new FixChecks(workspace, typed),
    new ModuleFixes(workspace, typed),
    workspace,
  );
  const workspaceLint = new WorkspaceLint(workspace, checker, publisher, reporter, typed);
  const workspaceFix = new WorkspaceFix(workspace, checker, reporter, fixer);
  const updates = new WorkspaceUpdates(workspace, checker, workspaceLint, reporter, typed);
  return {
    features,
    settings,
    workspace,
    documents,
    checker,
    hovers,
    codeActions,
    fixer,
    workspaceLint,
    workspaceFix,
    updates,
  };
}

function folderUrisOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return workspaceFolders.map(({ uri }) => uri);
  if (rootUri) return [rootUri];
  return rootPath ? [uriOf(rootPath)] : [];
}
