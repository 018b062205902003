import * as vscode from "vscode";
import { CloseAction, ErrorAction, LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";
import { explainMissing, findJava } from "./java";
import { bundledRuntime, launch } from "./launch";
import type { Status } from "./protocol";

const RESTARTS = 3;
const RESTART_WINDOW_MS = 3 * 60_000;
const STDERR_KEPT = 400;

export type Health = "starting" | "running" | "failed";

/** Reports failures through `Server`, which knows their cause, instead of in the library's own pop-ups. */
class Client extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  override fillInitializeParams(params: Parameters<LanguageClient["fillInitializeParams"]>[0]): void {
    super.fillInitializeParams(params);
    params.capabilities.experimental = { ncidealStatus: true };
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
  private queue = Promise.resolve();

  constructor(private readonly context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.log,
      this.statusChanged,
      vscode.workspace.onDidCloseTextDocument((document) => this.statuses.delete(document.uri.toString())),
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
    await this.queue;
    if (this.client?.state !== State.Running) throw new Error("The ncideal server is not running.");
    return this.client.sendRequest<T>(method, params);
  }

  restart(): Promise<void> {
    this.crashes = [];
    return this.enqueueStart();
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // A server that has died cannot be asked to stop.
    await client?.dispose().catch(() => undefined);
  }

  private enqueueStart(): Promise<void> {
    this.queue = this.queue
      .then(() => this.start())
      .catch((failure: unknown) => {
        this.fail(`ncideal could not start: ${String(failure)}`);
      });
    return this.queue;
  }

  private async start(): Promise<void> {
    await this.stop();
    this.setHealth("starting");
    const setting = vscode.workspace.getConfiguration("ncideal").get<string>("java.path", "");
    const search = await findJava({ setting, bundled: bundledRuntime(this.context), environment: process.env });
    if (search.java === undefined) {
      this.fail(explainMissing(search));
      return;
    }
    if (setting !== "" && search.tried.length > 0) {
      void vscode.window.showWarningMessage(`ncideal uses ${search.java}, after trying ${search.tried.join("; ")}.`);
    }
    const client = this.createClient(search.java);
    this.client = client;
    client.onNotification("ncideal/status", (status: Status) => {
      this.statuses.set(status.uri, status);
      this.statusChanged.fire();
    });
    // If this fails the process has ended, which is handled where its cause is known.
    await client.start().then(
      () => {
        this.setHealth("running");
      },
      () => undefined,
    );
  }

  private createClient(java: string): Client {
    const spawnServer = () => {
      const child = launch(this.context, java);
      let stderr = "";
      child.stderr?.on("data", (chunk: Buffer) => (stderr = (stderr + chunk.toString()).slice(0, STDERR_KEPT)));
      child.on("error", (error) => (stderr = error.message));
      child.on("close", (code, signal) => {
        if (this.client === client) this.crashed(`${signal ?? `exit status ${String(code)}`}. ${stderr.trim()}`);
      });
      return Promise.resolve(child);
    };
    const client: Client = new Client("ncideal", "ncideal", spawnServer, {
      documentSelector: [{ language: "ncideal" }],
      initializationOptions: () => vscode.workspace.getConfiguration("ncideal"),
      initializationFailedHandler: () => false,
      // The library wants servers to pull settings, but pushing them works with every editor.
      // eslint-disable-next-line @typescript-eslint/no-deprecated
      synchronize: { configurationSection: "ncideal" },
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
      void this.enqueueStart();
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
