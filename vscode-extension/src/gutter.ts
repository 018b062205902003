import * as vscode from "vscode";
import { isWorksheet } from "./editors";
import type { LineState } from "./protocol";
import type { Server } from "./server";

const STATES: LineState[] = ["running", "proved", "refuted", "undecided"];

/** Marks each line's state in the gutter. An edit clears the marks until the server has seen it. */
export function showGutter(context: vscode.ExtensionContext, server: Server): vscode.Disposable[] {
  const decorations = new Map(
    STATES.map((state) => [
      state,
      vscode.window.createTextEditorDecorationType({
        gutterIconPath: vscode.Uri.joinPath(context.extensionUri, "media", `${state}.svg`),
        gutterIconSize: "75%",
      }),
    ]),
  );
  const update = () => {
    for (const editor of vscode.window.visibleTextEditors) {
      const marks = isWorksheet(editor) ? (server.status(editor.document)?.marks ?? []) : [];
      for (const [state, decoration] of decorations) {
        editor.setDecorations(
          decoration,
          marks.filter((mark) => mark.state === state).map(({ line }) => new vscode.Range(line, 0, line, 0)),
        );
      }
    }
  };
  return [
    ...decorations.values(),
    server.onChange(update),
    vscode.window.onDidChangeVisibleTextEditors(update),
    vscode.workspace.onDidChangeTextDocument(update),
  ];
}
