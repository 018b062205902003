import * as vscode from "vscode";
import { isWorksheet, place } from "./editors";
import type { Copy, View } from "./protocol";
import type { Server } from "./server";
import { copyToClipboard } from "./tasks";

export async function copyMatrices({ language, text }: Copy): Promise<void> {
  await copyToClipboard(text, `Copied the matrices as ${language}`);
}

/** For the claim at the cursor, in a language that the user picks. */
export async function copyCounterexample(server: Server): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (!isWorksheet(editor)) return;
  const view = await server.request<View>("ncideal/view", place(editor.document, editor.selection.active));
  const choices = (view.answer?.copies ?? []).map((copy) => ({ label: copy.language, copy }));
  if (choices.length === 0) {
    void vscode.window.showInformationMessage("Put the cursor on a claim that matrices refute.");
    return;
  }
  const choice = await vscode.window.showQuickPick(choices, { title: "Copy the counterexample as" });
  if (choice) await copyMatrices(choice.copy);
}
