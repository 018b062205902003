import * as vscode from "vscode";

export function isWorksheet(editor: vscode.TextEditor | undefined): editor is vscode.TextEditor {
  return editor?.document.languageId === "ncideal";
}

/** A place in the protocol's terms. */
export function place(document: vscode.TextDocument, position: vscode.Position) {
  return {
    textDocument: { uri: document.uri.toString() },
    position: { line: position.line, character: position.character },
  };
}

export async function showUntitled(content: string, language: string): Promise<void> {
  const known = (await vscode.languages.getLanguages()).includes(language);
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ content, language: known ? language : "plaintext" }),
  );
}

/** A notification turns `[text](command:...)` into a link, so text that may come from a file is kept from forming one. */
export function inert(message: string): string {
  return message.replaceAll("](", "] (");
}
