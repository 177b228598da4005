import type { ClientCapabilities } from "vscode-languageserver";
import { valueAt } from "../../project/files/json-file.ts";

/** The capabilities that change what the server does. A client may have none of them. */
export interface ClientFeatures {
  actionLiterals: boolean;
  disablesActions: boolean;
  resolvesEdits: boolean;
  versionedEdits: boolean;
  createsFiles: boolean;
  appliesEdits: boolean;
  confirmsEdits: boolean;
  servesSettings: boolean;
  registersForSettings: boolean;
  watchesFiles: boolean;
  watchesOutsideFolders: boolean;
  reportsFolders: boolean;
  showsMarkdown: boolean;
  linksCodes: boolean;
  showsDocuments: boolean;
  editsConfiguration: boolean;
}

export function featuresOf(
  { textDocument, workspace, window }: ClientCapabilities,
  options?: unknown,
): ClientFeatures {
  const actions = textDocument?.codeAction;
  const watching = workspace?.didChangeWatchedFiles;
  return {
    actionLiterals: Boolean(actions?.codeActionLiteralSupport),
    disablesActions: Boolean(actions?.disabledSupport),
    resolvesEdits: Boolean(
      actions?.dataSupport && actions.resolveSupport?.properties.includes("edit"),
    ),
    versionedEdits: Boolean(workspace?.workspaceEdit?.documentChanges),
    createsFiles: Boolean(
      workspace?.workspaceEdit?.documentChanges &&
      workspace.workspaceEdit.resourceOperations?.includes("create"),
    ),
    appliesEdits: Boolean(workspace?.applyEdit),
    confirmsEdits: Boolean(workspace?.workspaceEdit?.changeAnnotationSupport),
    servesSettings: Boolean(workspace?.configuration),
    registersForSettings: Boolean(workspace?.didChangeConfiguration?.dynamicRegistration),
    watchesFiles: Boolean(watching?.dynamicRegistration),
    watchesOutsideFolders: Boolean(
      watching?.dynamicRegistration && watching.relativePatternSupport,
    ),
    reportsFolders: Boolean(workspace?.workspaceFolders),
    showsMarkdown: Boolean(textDocument?.hover?.contentFormat?.includes("markdown")),
    linksCodes: Boolean(textDocument?.publishDiagnostics?.codeDescriptionSupport),
    showsDocuments: Boolean(window?.showDocument?.support),
    editsConfiguration: valueAt(options, "editsConfiguration") === true,
  };
}
