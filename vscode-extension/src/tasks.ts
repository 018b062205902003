import * as vscode from "vscode";
import { exportIdeal } from "./convert";
import { place, showFailure, type Target } from "./editors";
import type { Exported, Task } from "./protocol";
import type { Server } from "./server";

const NOTICE_MS = 4000;

export async function copyToClipboard(text: string, notice: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(notice, NOTICE_MS);
}

async function shorten({ document, position }: Target): Promise<void> {
  const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    document.uri,
    new vscode.Range(position, position),
  );
  const command = actions.find(({ title }) => title === "Shorten proof")?.command;
  if (command) await vscode.commands.executeCommand(command.command, ...((command.arguments ?? []) as unknown[]));
}

/** Does what one of the panel's buttons asks for. */
export async function perform(task: Task, target: Target, server: Server): Promise<void> {
  const { document, position } = target;
  try {
    if (task === "copy") {
      await copyToClipboard((await server.request<Exported>("ncideal/text", place(document, position))).text, "Copied");
    } else if (task === "shorten") {
      await shorten(target);
    } else if (task === "export") {
      await exportIdeal(server, target);
    } else {
      const command = `ncideal.server.${task}`;
      await server.request("workspace/executeCommand", {
        command,
        arguments: [document.uri.toString(), position.line],
      });
    }
  } catch (failure) {
    showFailure(failure);
  }
}
