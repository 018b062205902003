import * as vscode from "vscode";
import { isWorksheet } from "./editors";
import type { Status } from "./protocol";
import type { Server } from "./server";

/** Such as "3 proved, 1 refuted". How far each ideal has got is on its lens. */
function tally({ marks }: Status): string[] {
  return (["proved", "refuted", "undecided"] as const).flatMap((wanted) => {
    const count = marks.filter(({ state }) => state === wanted).length;
    return count === 0 ? [] : [`${count.toLocaleString("en")} ${wanted}`];
  });
}

function label(parts: string[]): string {
  return parts.length === 0 ? "ncideal" : `ncideal: ${parts.join(", ")}`;
}

/** The status bar item: the state of the server, and of the file's questions. */
export function showStatus(server: Server): vscode.ExtensionContext["subscriptions"] {
  const item = vscode.window.createStatusBarItem("ncideal", vscode.StatusBarAlignment.Right, 100);
  item.name = "ncideal";
  const update = () => {
    const editor = vscode.window.activeTextEditor;
    if (!isWorksheet(editor)) {
      item.hide();
      return;
    }
    const status = server.status(editor.document);
    if (server.health !== "running") {
      const text = server.health === "failed" ? "$(error) ncideal" : "$(sync~spin) ncideal";
      Object.assign(item, { text, tooltip: "Restart the server", command: "ncideal.restart" });
    } else if (!status || status.running) {
      const text = `$(sync~spin) ${label([...(status ? tally(status) : []), "working…"])}`;
      Object.assign(item, { text, tooltip: "Stop computing", command: "ncideal.stop" });
    } else {
      const text = label(tally(status));
      Object.assign(item, { text, tooltip: "Show the panel", command: "ncideal.showPanel" });
    }
    item.show();
  };
  update();
  return [item, server.onChange(update), vscode.window.onDidChangeActiveTextEditor(update)];
}
