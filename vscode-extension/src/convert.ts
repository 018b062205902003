import * as vscode from "vscode";
import { inert, place, showBeside, showFailure, showUntitled, type Target } from "./editors";
import type { Exported } from "./protocol";
import type { Server } from "./server";

const FORMATS = [
  { label: "LaTeX", description: "assumptions, claims and proofs", format: "latex", extension: ".tex" },
  { label: "Coq", description: "theorems and proofs, over the integers or QQ", format: "coq", extension: ".v" },
  { label: "Singular", description: "a Letterplace script", format: "singular", extension: ".sing" },
  { label: "msolve", description: "also for f4ncgb", format: "msolve", extension: ".ms" },
  { label: "GBNP", description: "a GAP script", format: "gbnp", extension: ".g" },
  { label: "SageMath", description: "for operator_gb", format: "sage", extension: ".sage" },
];

async function show(result: Promise<Exported>, open: (text: string) => Promise<void>): Promise<void> {
  try {
    const { text, notes } = await result;
    await open(text);
    if (notes.length > 0) void vscode.window.showInformationMessage(inert(notes.join(" ")));
  } catch (failure) {
    showFailure(failure);
  }
}

export async function importFile(server: Server): Promise<void> {
  const [file] =
    (await vscode.window.showOpenDialog({
      title: "Import a file of Singular, GAP, Macaulay2, Bergman, f4ncgb or SymbolicData",
    })) ?? [];
  if (!file) return;
  const content = Buffer.from(await vscode.workspace.fs.readFile(file)).toString("base64");
  await show(server.request("ncideal/import", { fileName: file.path, content }), showUntitled);
}

/** Exports the ideal or the claim at the target. Without a format, it asks for one. */
export async function exportIdeal(server: Server, target: Target | undefined, format?: string): Promise<void> {
  if (!target) return;
  const choice =
    FORMATS.find((known) => known.format === format) ??
    (await vscode.window.showQuickPick(FORMATS, { title: "Export to" }));
  if (!choice) return;
  await show(
    server.request("ncideal/export", { ...place(target.document, target.position), format: choice.format }),
    (text) => showBeside(target.document, choice.extension, text),
  );
}
