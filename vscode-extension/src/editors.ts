import * as vscode from "vscode";

/** Schemes of the user's own text that need not have a file system here. */
const USUAL_SCHEMES = ["file", "untitled", "vscode-remote", "vscode-local", "vscode-notebook-cell"];

function folderSchemes(): string[] {
  return (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.scheme);
}

/** A read-only copy from outside the workspace, such as the old side of Git's diff view, is not a worksheet. */
export function isWorksheetDocument({ languageId, uri: { scheme } }: vscode.TextDocument): boolean {
  return (
    languageId === "ncideal" &&
    ([...USUAL_SCHEMES, ...folderSchemes()].includes(scheme) ||
      vscode.workspace.fs.isWritableFileSystem(scheme) === true)
  );
}

/** The URI schemes of the worksheets that are open, or are likely to be. */
export function worksheetSchemes(): string[] {
  const open = vscode.workspace.textDocuments.filter(isWorksheetDocument).map(({ uri }) => uri.scheme);
  return [...new Set([...USUAL_SCHEMES, ...folderSchemes(), ...open])];
}

export function isWorksheet(editor: vscode.TextEditor | undefined): editor is vscode.TextEditor {
  return editor !== undefined && isWorksheetDocument(editor.document);
}

/** Where a command is to act. */
export interface Target {
  document: vscode.TextDocument;
  position: vscode.Position;
}

export function atCursor(): Target | undefined {
  const editor = vscode.window.activeTextEditor;
  return isWorksheet(editor) ? { document: editor.document, position: editor.selection.active } : undefined;
}

/** A place in the protocol's terms. */
export function place(document: vscode.TextDocument, position: vscode.Position) {
  return {
    textDocument: { uri: document.uri.toString() },
    position: { line: position.line, character: position.character },
  };
}

export async function showUntitled(content: string): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: "ncideal" }));
}

async function exists(file: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(file).then(
    () => true,
    () => false,
  );
}

/** Opens an unsaved file with the worksheet's name, to be saved beside it. It never takes the name of another file. */
export async function showBeside(worksheet: vscode.TextDocument, extension: string, content: string): Promise<void> {
  const { uri } = worksheet;
  const folder = worksheet.isUntitled ? vscode.workspace.workspaceFolders?.[0]?.uri : vscode.Uri.joinPath(uri, "..");
  const stem = uri.path.replace(/^.*\//, "").replace(/\.[^.]*$/, "");
  for (let count = 1; ; count++) {
    const name = stem + (count === 1 ? "" : `-${String(count)}`) + extension;
    const file = folder && vscode.Uri.joinPath(folder, name);
    const unsaved = (file ?? vscode.Uri.from({ scheme: "untitled", path: name })).with({ scheme: "untitled" });
    const open = vscode.workspace.textDocuments.some((other) => other.uri.toString() === unsaved.toString());
    if (open || (file && (await exists(file)))) continue;
    const column = vscode.window.visibleTextEditors.find(({ document }) => document === worksheet)?.viewColumn;
    const editor = await vscode.window.showTextDocument(unsaved, column ? { viewColumn: column } : {});
    await editor.edit((edit) => {
      edit.insert(new vscode.Position(0, 0), content);
    });
    editor.selection = new vscode.Selection(0, 0, 0, 0);
    editor.revealRange(editor.selection);
    return;
  }
}

export function showFailure(failure: unknown): void {
  void vscode.window.showErrorMessage(inert(failure instanceof Error ? failure.message : String(failure)));
}

/** A notification turns `[text](command:...)` into a link, so text that may come from a file is kept from forming one. */
export function inert(message: string): string {
  return message.replaceAll("](", "] (");
}
