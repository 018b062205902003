import * as vscode from "vscode";
import { exportIdeal, importFile } from "./convert";
import { copyCounterexample } from "./counterexample";
import { isWorksheet } from "./editors";
import { showGutter } from "./gutter";
import { Panel } from "./panel";
import { Server } from "./server";
import { showStatus } from "./status";
import { newWorksheet } from "./templates";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context);
  const panel = new Panel(context, server);
  const forFile = async (command: string) => {
    const editor = vscode.window.activeTextEditor;
    if (isWorksheet(editor))
      await server.request("workspace/executeCommand", { command, arguments: [editor.document.uri.toString()] });
  };
  const commands: Record<string, () => unknown> = {
    showPanel: () => {
      panel.show();
    },
    newFile: () => newWorksheet(context),
    continue: () => forFile("ncideal.server.continue"),
    stop: () => forFile("ncideal.server.stop"),
    restart: () => server.restart(),
    import: () => importFile(server),
    export: () => exportIdeal(server),
    exportLatex: () => exportIdeal(server, "latex"),
    copyCounterexample: () => copyCounterexample(server),
  };
  context.subscriptions.push(
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(`ncideal.${name}`, run)),
    ...showStatus(server),
    ...showGutter(context, server),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
