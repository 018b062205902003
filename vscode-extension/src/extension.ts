import * as vscode from "vscode";
import { exportIdeal, importFile } from "./convert";
import { copyCounterexample } from "./counterexample";
import { atCursor, isWorksheet } from "./editors";
import { showGutter } from "./gutter";
import { Panel } from "./panel";
import { Server } from "./server";
import { showStatus } from "./status";
import { newWorksheet, offerTemplates } from "./templates";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context);
  const panel = new Panel(context, server);
  const forFile = async (command: string) => {
    const editor = vscode.window.activeTextEditor;
    if (isWorksheet(editor))
      await server.request("workspace/executeCommand", { command, arguments: [editor.document.uri.toString()] });
  };
  const commands: Record<string, (...args: unknown[]) => unknown> = {
    // A link gives a place. The button in the editor's title gives a URI object, which is not one.
    showPanel: async (uri, line, character, section) => {
      if (typeof uri === "string" && typeof line === "number" && typeof character === "number") {
        await panel.showAt(uri, new vscode.Position(line, character), String(section));
      } else {
        panel.show();
      }
    },
    newFile: () => newWorksheet(context),
    continue: () => forFile("ncideal.server.continue"),
    stop: () => forFile("ncideal.server.stop"),
    restart: () => server.restart(),
    import: () => importFile(server),
    export: () => exportIdeal(server, atCursor()),
    exportLatex: () => exportIdeal(server, atCursor(), "latex"),
    copyCounterexample: () => copyCounterexample(server),
  };
  context.subscriptions.push(
    ...Object.entries(commands).map(([name, run]) => vscode.commands.registerCommand(`ncideal.${name}`, run)),
    offerTemplates(),
    ...showStatus(server),
    ...showGutter(context, server),
  );
  running = server;
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
