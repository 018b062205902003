import * as vscode from "vscode";
import { isWorksheet, showUntitled } from "./editors";

function isEmpty(document: vscode.TextDocument): boolean {
  return document.lineCount <= 3 && document.getText().trim() === "";
}

/** A lens on an empty worksheet. */
export function offerTemplates(): vscode.Disposable {
  const command = { title: "Start from a template…", command: "ncideal.newFile" };
  return vscode.languages.registerCodeLensProvider("ncideal", {
    provideCodeLenses: (document) =>
      isEmpty(document) ? [new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), command)] : [],
  });
}

/** Offers each file in templates/ under the comment on its first line. It fills an empty worksheet, or else a new one. */
export async function newWorksheet(context: vscode.ExtensionContext): Promise<void> {
  const folder = vscode.Uri.joinPath(context.extensionUri, "templates");
  const names = (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name).sort();
  const templates = await Promise.all(
    names.map(async (name) => {
      const text = new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name)));
      return { label: text.slice("# ".length, text.indexOf("\n")), text };
    }),
  );
  const choice = await vscode.window.showQuickPick(templates, { title: "New worksheet" });
  const editor = vscode.window.activeTextEditor;
  if (!choice) return;
  if (isWorksheet(editor) && isEmpty(editor.document)) {
    await editor.edit((edit) => {
      edit.insert(new vscode.Position(0, 0), choice.text);
    });
  } else {
    await showUntitled(choice.text);
  }
}
