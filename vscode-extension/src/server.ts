import type { ChildProcess } from "node:child_process";
import * as vscode from "vscode";
import { CloseAction, ErrorAction, LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";
import { isWorksheetDocument, worksheetSchemes } from "./editors";
import { explainMissing, findJava } from "./java";
import { bundledRuntime, launch, readSetup } from "./launch";
import type { Status } from "./protocol";

const RESTARTS = 3;
const RESTART_WINDOW_MS = 3 * 60_000;
const SHUTDOWN_MS = 1000;
const STDERR_KEPT = 400;

export type Health = "starting" | "running" | "failed";

/** Reports failures through `Server`, which knows their cause, instead of in the library's own pop-ups. */
class Client extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  override fillInitializeParams(params: Parameters<LanguageClient["fillInitializeParams"]>[0]): void {
    super.fillInitializeParams(params);
    params.capabilities.experimental = { ncidealStatus: true, ncidealPanel: true };
  }
}

/** The language server's process: starting it, restarting it a bounded number of times, and talking to it. */
export class Server {
  private readonly statusChanged = new vscode.EventEmitter<void>();
  readonly onChange = this.statusChanged.event;
  health: Health = "starting";

  private readonly statuses = new Map<string, Status>();
  private readonly log = vscode.window.createOutputChannel("ncideal", { log: true });
  private client: Client | undefined;
  private crashes: number[] = [];
  /** Aborting it kills every process of the current start. */
  private life = new AbortController();
  private started = Promise.resolve();
  private stopped = Promise.resolve();
  /** The URI schemes whose documents the client sends. They are fixed when it is made. */
  private schemes: string[] = [];

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.log,
      this.statusChanged,
      vscode.workspace.onDidCloseTextDocument((document) => this.statuses.delete(document.uri.toString())),
      vscode.workspace.onDidOpenTextDocument((document) => {
        if (this.client && isWorksheetDocument(document) && !this.schemes.includes(document.uri.scheme))
          void this.replace();
      }),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (["ncideal.java", "ncideal.memoryMegabytes"].some((key) => change.affectsConfiguration(key)))
          void this.restart();
      }),
    );
  }

  /** Undefined while what the server last said is about an older version. */
  status(document: vscode.TextDocument): Status | undefined {
    const status = this.statuses.get(document.uri.toString());
    return status?.version === document.version ? status : undefined;
  }

  async request<T>(method: string, params: object): Promise<T> {
    await this.started;
    if (this.client?.state !== State.Running) throw new Error("The ncideal server is not running.");
    return this.client.sendRequest<T>(method, params);
  }

  restart(): Promise<void> {
    this.crashes = [];
    return this.replace();
  }

  /** Ends the server, or the attempt to start one. It needs no help from the process, which may hang. */
  stop(): Promise<void> {
    const { client, life } = this;
    this.client = undefined;
    this.life = new AbortController();
    // This clears the client's features and asks the server to end. It fails if that is not running, or takes too long.
    const asked = client?.dispose(SHUTDOWN_MS).catch(() => undefined);
    this.stopped = Promise.all([this.stopped, asked]).then(() => {
      life.abort();
    });
    return this.stopped;
  }

  /** It does not wait for an earlier start, which may never end. */
  private replace(): Promise<void> {
    const stopped = this.stop();
    const { signal } = this.life;
    this.setHealth("starting");
    const replaced = new Promise<void>((resolve) => {
      signal.addEventListener("abort", () => {
        resolve();
      });
    });
    const started = stopped
      .then(() => this.start(signal))
      .catch((failure: unknown) => {
        if (this.isCurrent(signal)) this.fail(`ncideal could not start: ${String(failure)}`);
      });
    this.started = Promise.race([started, replaced]);
    return this.started;
  }

  private isCurrent(signal: AbortSignal): boolean {
    return signal === this.life.signal;
  }

  private async start(signal: AbortSignal): Promise<void> {
    const setting = vscode.workspace.getConfiguration("ncideal").get<string>("java.path", "");
    const setup = readSetup(this.context, signal);
    const search = await findJava({ setting, bundled: bundledRuntime(this.context), environment: process.env }, setup);
    if (!this.isCurrent(signal)) return;
    const { found, tried } = search;
    if (found === undefined) {
      this.fail(explainMissing(search));
      return;
    }
    if (setting !== "" && tried.length > 0) {
      void vscode.window.showWarningMessage(`ncideal uses ${found.java}, after trying ${tried.join("; ")}.`);
    }
    const client = this.createClient(() => launch(this.context, found, setup));
    this.client = client;
    client.onNotification("ncideal/status", (status: Status) => {
      if (this.client !== client) return;
      this.statuses.set(status.uri, status);
      this.statusChanged.fire();
    });
    // If this fails the process has ended, which is handled where its cause is known.
    await client.start().then(
      () => {
        if (this.client === client) this.setHealth("running");
      },
      () => undefined,
    );
  }

  private createClient(startProcess: () => ChildProcess): Client {
    this.schemes = worksheetSchemes();
    const spawnServer = () => {
      const child = startProcess();
      let stderr = "";
      child.stderr?.on("data", (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(0, STDERR_KEPT)));
      child.on("error", (error) => (stderr = error.message));
      child.on("close", (code, signal) => {
        if (this.client === client) this.crashed(`${signal ?? `exit status ${String(code)}`}. ${stderr.trim()}`);
      });
      // "Detached" leaves it to us to end the process.
      return Promise.resolve({ process: child, detached: true });
    };
    const client: Client = new Client("ncideal", "ncideal", spawnServer, {
      documentSelector: this.schemes.map((scheme) => ({ language: "ncideal", scheme })),
      initializationOptions: () => vscode.workspace.getConfiguration("ncideal"),
      initializationFailedHandler: () => false,
      // The library wants servers to pull settings, but pushing them works with every editor.
      // eslint-disable-next-line @typescript-eslint/no-deprecated
      synchronize: { configurationSection: "ncideal" },
      markdown: { isTrusted: { enabledCommands: ["ncideal.showPanel"] } },
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => ({ action: CloseAction.DoNotRestart, handled: true }),
      },
    });
    return client;
  }

  private crashed(cause: string): void {
    this.log.error(`The server ended: ${cause}`);
    this.crashes = [...this.crashes.filter((time) => Date.now() - time < RESTART_WINDOW_MS), Date.now()];
    if (this.crashes.length <= RESTARTS) {
      void this.replace();
    } else {
      this.fail(
        `The ncideal server ended ${String(this.crashes.length)} times, and is not restarted again. The last cause: ${cause}`,
      );
    }
  }

  private fail(message: string): void {
    this.setHealth("failed");
    const choices = new Map<string, () => unknown>([
      ["Restart", () => this.restart()],
      ["Open Settings", () => vscode.commands.executeCommand("workbench.action.openSettings", "ncideal.java")],
      [
        "Show Log",
        () => {
          this.log.show();
        },
      ],
    ]);
    void vscode.window.showErrorMessage(message, ...choices.keys()).then((choice) => choices.get(choice ?? "")?.());
  }

  private setHealth(health: Health): void {
    this.health = health;
    if (health !== "running") this.statuses.clear();
    this.statusChanged.fire();
  }
}
