import type { ClientCapabilities } from "vscode-languageserver";

/** What the editor can do. A client may declare next to nothing, and still gets answers that it can read. */
export interface Client {
  readonly markdownHover: boolean;
  readonly markdownCompletion: boolean;
  readonly markdownSignature: boolean;
  /** Whether a parameter of a signature may be given by its offsets. */
  readonly labelOffsets: boolean;
  readonly snippets: boolean;
  readonly definitionLinks: boolean;
  readonly symbolTree: boolean;
  readonly codeActions: boolean;
  readonly appliesEdits: boolean;
  readonly prepareRename: boolean;
  readonly versionedEdits: boolean;
  readonly createsFiles: boolean;
  readonly configuration: boolean;
  readonly registersConfiguration: boolean;
  /** Without this, changes made outside the editor are never reported. */
  readonly watchesFiles: boolean;
  readonly refreshesInlayHints: boolean;
  readonly status: boolean;
}

export function describeClient({ textDocument: text, workspace, experimental }: ClientCapabilities = {}): Client {
  const markdown = (formats: readonly string[] | undefined): boolean => !!formats?.includes("markdown");
  return {
    markdownHover: markdown(text?.hover?.contentFormat),
    markdownCompletion: markdown(text?.completion?.completionItem?.documentationFormat),
    markdownSignature: markdown(text?.signatureHelp?.signatureInformation?.documentationFormat),
    labelOffsets: !!text?.signatureHelp?.signatureInformation?.parameterInformation?.labelOffsetSupport,
    snippets: !!text?.completion?.completionItem?.snippetSupport,
    definitionLinks: !!text?.definition?.linkSupport,
    symbolTree: !!text?.documentSymbol?.hierarchicalDocumentSymbolSupport,
    codeActions: !!text?.codeAction?.codeActionLiteralSupport,
    appliesEdits: !!workspace?.applyEdit,
    prepareRename: !!text?.rename?.prepareSupport,
    versionedEdits: !!workspace?.workspaceEdit?.documentChanges,
    createsFiles: !!workspace?.workspaceEdit?.resourceOperations?.includes("create"),
    configuration: !!workspace?.configuration,
    registersConfiguration: !!workspace?.didChangeConfiguration?.dynamicRegistration,
    watchesFiles: !!workspace?.didChangeWatchedFiles?.dynamicRegistration,
    refreshesInlayHints: !!workspace?.inlayHint?.refreshSupport,
    status: !!experimental?.firnStatus,
  };
}
