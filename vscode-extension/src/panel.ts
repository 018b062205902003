import { randomUUID } from "node:crypto";
import * as vscode from "vscode";
import { copyMatrices } from "./counterexample";
import { isWorksheet, place } from "./editors";
import type { FromPanel, ToPanel, View } from "./protocol";
import type { Server } from "./server";
import { perform } from "./tasks";

const SETTLE_MS = 80;
const LIVE_MS = 500;

/** The side panel. It follows the cursor unless it is pinned, and passes the page's queries on to the server. */
export class Panel {
  private panel: vscode.WebviewPanel | undefined;
  private target: { document: vscode.TextDocument; offset: number } | undefined;
  private pinned = false;
  private ready = false;
  private timer: NodeJS.Timeout | undefined;
  private requests = 0;
  /** The section that a link has asked for, until the page has been told. */
  private unfold: string | undefined;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    context.subscriptions.push(
      server.onChange(() => {
        this.refreshIn(SETTLE_MS);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        this.follow(editor);
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        this.follow(textEditor);
      }),
      vscode.workspace.onDidChangeTextDocument((event) => {
        this.shift(event);
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        if (document !== this.target?.document) return;
        this.target = undefined;
        this.pinned = false;
        this.refreshIn(0);
      }),
    );
  }

  /** For a link in a hover or a hint: moves the cursor there, since the panel follows that. */
  async showAt(uri: string, position: vscode.Position, section: string): Promise<void> {
    const editor = vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri);
    if (!editor) return;
    editor.selection = new vscode.Selection(position, position);
    await vscode.commands.executeCommand("editor.action.hideHover").then(undefined, () => undefined);
    this.pinned = false;
    this.unfold = section;
    this.show(editor);
  }

  show(editor = vscode.window.activeTextEditor): void {
    this.follow(editor);
    if (this.panel) {
      this.panel.reveal(undefined, true);
      return;
    }
    const root = vscode.Uri.joinPath(this.context.extensionUri, "dist", "webview");
    const where = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const panel = vscode.window.createWebviewPanel("ncideal", "ncideal", where, {
      enableScripts: true,
      localResourceRoots: [root],
    });
    panel.webview.html = page(panel.webview, root);
    panel.webview.onDidReceiveMessage((message: FromPanel) => this.receive(message));
    panel.onDidDispose(() => {
      this.panel = undefined;
      this.pinned = false;
      this.ready = false;
    });
    this.panel = panel;
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    if (this.pinned || !isWorksheet(editor)) return;
    this.target = { document: editor.document, offset: editor.document.offsetAt(editor.selection.active) };
    this.refreshIn(SETTLE_MS);
  }

  /** A pin stays on its text when something above it is edited. */
  private shift({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (!this.pinned || document !== this.target?.document) return;
    for (const { rangeOffset, rangeLength, text } of contentChanges) {
      if (rangeOffset + rangeLength <= this.target.offset) this.target.offset += text.length - rangeLength;
    }
  }

  private async receive(message: FromPanel): Promise<void> {
    if (message.type === "query") {
      this.post({ type: "answer", id: message.id, result: await this.ask(message.name, message.params) });
      return;
    }
    if (message.type === "copy") {
      await copyMatrices(message.copy);
      return;
    }
    if (message.type === "task") {
      const { document, offset = 0 } = this.target ?? {};
      if (document) await perform(message.task, { document, position: document.positionAt(offset) }, this.server);
      return;
    }
    if (message.type === "pin") this.pinned = !this.pinned;
    this.ready = true;
    this.follow(vscode.window.visibleTextEditors.find((editor) => editor.document === this.target?.document));
    this.refreshIn(0);
  }

  /** Undefined if there is nothing to ask about, or the server cannot answer just now. */
  private async ask<T>(name: string, params: object = {}): Promise<T | undefined> {
    if (!this.target) return undefined;
    const { document, offset } = this.target;
    return this.server
      .request<T>(`ncideal/${name}`, { ...params, ...place(document, document.positionAt(offset)) })
      .catch(() => undefined);
  }

  private refreshIn(milliseconds: number): void {
    if (!this.panel) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      void this.refresh();
    }, milliseconds);
  }

  private async refresh(): Promise<void> {
    const request = ++this.requests;
    const document = this.target?.document;
    const revision = `${document?.uri.toString() ?? ""} ${String(document?.version)}`;
    const view = (await this.ask<View>("view")) ?? {};
    if (request !== this.requests) return;
    const unfold = this.ready ? this.unfold : undefined;
    if (this.ready) this.unfold = undefined;
    this.post({ type: "view", view, pinned: this.pinned, revision, ...(unfold ? { unfold } : {}) });
    if (view.ideal?.running ?? view.question?.running) this.refreshIn(LIVE_MS);
  }

  private post(message: ToPanel): void {
    void this.panel?.webview.postMessage(message);
  }
}

/** The page holds nothing from the file: all content arrives as messages, and is inserted as text. */
function page(webview: vscode.Webview, root: vscode.Uri): string {
  const nonce = randomUUID();
  const url = (name: string) => webview.asWebviewUri(vscode.Uri.joinPath(root, name)).toString();
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource}; font-src ${webview.cspSource}; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <title>ncideal</title>
    <link rel="stylesheet" href="${url("main.css")}">
  </head>
  <body><script nonce="${nonce}" src="${url("main.js")}"></script></body>
</html>`;
}
