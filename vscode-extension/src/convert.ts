import * as vscode from "vscode";
import { inert, isWorksheet, place, showUntitled } from "./editors";
import type { Exported } from "./protocol";
import type { Server } from "./server";

const FORMATS = [
  { label: "Singular", description: "a Letterplace script", format: "singular", language: "singular" },
  { label: "msolve", description: "also for f4ncgb", format: "msolve", language: "plaintext" },
  { label: "GBNP", description: "a GAP script", format: "gbnp", language: "gap" },
  { label: "SageMath", description: "for operator_gb", format: "sage", language: "python" },
  { label: "LaTeX", description: "assumptions, claims and proofs", format: "latex", language: "latex" },
];

async function show(result: Promise<Exported>, language: string): Promise<void> {
  try {
    const { text, notes } = await result;
    await showUntitled(text, language);
    if (notes.length > 0) void vscode.window.showInformationMessage(inert(notes.join(" ")));
  } catch (failure) {
    void vscode.window.showErrorMessage(inert(failure instanceof Error ? failure.message : String(failure)));
  }
}

export async function importFile(server: Server): Promise<void> {
  const [file] =
    (await vscode.window.showOpenDialog({ title: "Import a SymbolicData, msolve, f4ncgb or Singular file" })) ?? [];
  if (!file) return;
  const content = Buffer.from(await vscode.workspace.fs.readFile(file)).toString("base64");
  await show(server.request("ncideal/import", { fileName: file.path, content }), "ncideal");
}

/** Exports the ideal at the cursor. Without a format, it asks for one. */
export async function exportIdeal(server: Server, format?: string): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!isWorksheet(editor)) return;
  const choice =
    FORMATS.find((known) => known.format === format) ??
    (await vscode.window.showQuickPick(FORMATS, { title: "Export to" }));
  if (!choice) return;
  await show(
    server.request("ncideal/export", { ...place(editor.document, editor.selection.active), format: choice.format }),
    choice.language,
  );
}
