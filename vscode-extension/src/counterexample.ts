import * as vscode from "vscode";
import { isWorksheet, place } from "./editors";
import type { Copy, View } from "./protocol";
import type { Server } from "./server";

const NOTICE_MS = 4000;

export async function copyToClipboard({ language, text }: Copy): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`Copied the matrices as ${language}`, NOTICE_MS);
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
  if (choice) await copyToClipboard(choice.copy);
}
