import * as vscode from "vscode";
import { showUntitled } from "./editors";

/** Offers each file in templates/ under the comment on its first line. */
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
  if (choice) await showUntitled(choice.text, "ncideal");
}
