// Drives real VS Code (code-server, installed by .ci/install-editor) in Chromium.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { homedir, tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

const HOME = process.env.NCIDEAL_EDITOR ?? path.join(homedir(), ".cache", "ncideal-editor");
const ENTRY = path.join(HOME, "node_modules/code-server/out/node/entry.js");
const SCREENSHOTS = "target/screenshots";

/** Retries until the check stops throwing. */
export async function eventually(check, seconds = 20) {
  for (const deadline = Date.now() + seconds * 1000; ; await sleep(150)) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) throw failure;
    }
  }
}

function freePort() {
  return new Promise((resolve) => {
    const probe = createServer().listen(0, "127.0.0.1", () => {
      const { port } = probe.address();
      probe.close(() => resolve(port));
    });
  });
}

function onPath(...names) {
  const folders = process.env.PATH.split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(existsSync);
}

export class Editor {
  /** Starts a fresh editor with the extension installed, on a folder with these files, which `prepare` may add to. */
  static async start({
    files,
    settings = {},
    vsix = "ncideal.vsix",
    environment = {},
    trusted = true,
    prepare = () => {},
  }) {
    const editor = new Editor();
    editor.root = mkdtempSync(path.join(tmpdir(), "ncideal-e2e-"));
    editor.folder = path.join(editor.root, "work");
    const defaults = {
      "workbench.colorTheme": "Default Light Modern",
      "workbench.startupEditor": "none",
      "workbench.welcomePage.walkthroughs.openOnInstall": false,
      "security.workspace.trust.startupPrompt": "never",
      "editor.minimap.enabled": false,
      "editor.stickyScroll.enabled": false,
      "files.autoSave": "off",
      "git.enabled": false,
    };
    const contents = Object.entries(files).map(([name, text]) => [path.join(editor.folder, name), text]);
    // This editor is a remote window. Settings of machine scope, such as the Java path, count only in the machine's
    // file: in the user's, they are dropped on some starts.
    const profiles = Object.entries({ User: defaults, Machine: settings }).map(([name, values]) => [
      path.join(editor.root, "data", name, "settings.json"),
      JSON.stringify(values),
    ]);
    for (const [file, text] of [...contents, ...profiles]) {
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
    prepare(editor);
    await editor.launch(vsix, environment, trusted);
    return editor;
  }

  async launch(vsix, environment, trusted) {
    const places = ["config", "user-data-dir", "extensions-dir"].flatMap((option, i) => [
      `--${option}`,
      path.join(this.root, ["config.yaml", "data", "extensions"][i]),
    ]);
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", ...environment };
    execFileSync(process.execPath, [ENTRY, ...places, "--install-extension", vsix], { env, stdio: "pipe" });
    const address = `127.0.0.1:${await freePort()}`;
    const flags = [
      "--auth",
      "none",
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-proxy",
      ...(trusted ? ["--disable-workspace-trust"] : []),
    ];
    this.process = spawn(process.execPath, [ENTRY, ...places, "--bind-addr", address, ...flags], {
      env,
      detached: true,
      stdio: "ignore",
    });
    process.on("exit", () => this.killGroup());
    await eventually(() => fetch(`http://${address}/healthz`));
    this.browser = await chromium.launch({
      executablePath: onPath("chromium", "chromium-browser", "google-chrome"),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
      ],
    });
    this.page = await this.browser.newPage({ viewport: { width: 1280, height: 860 } });
    this.page.setDefaultTimeout(40_000);
    await this.page.goto(`http://${address}/?folder=${this.folder}`);
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  killGroup() {
    try {
      process.kill(-this.process.pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  }

  async close() {
    await this.browser?.close();
    this.killGroup();
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  /** The language servers that this editor started: only they have its extensions folder on their command line. */
  servers() {
    return readdirSync("/proc")
      .filter((name) => /^\d+$/.test(name))
      .flatMap((pid) => {
        try {
          const words = readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0");
          if (!words.includes("lsp") || !words.some((word) => word.startsWith(this.root))) return [];
          return [
            {
              pid: Number(pid),
              java: words[0],
              words,
              parent: Number(/PPid:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]),
            },
          ];
        } catch {
          return [];
        }
      });
  }

  async pick(text, prefix = "") {
    await this.page.locator(".quick-input-box input").fill(prefix + text);
    // The editor may rank another entry first.
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first().click();
  }

  async command(title) {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-list .monaco-list-row").first().waitFor();
    await this.pick(title, ">");
  }

  async theme(name) {
    await this.command("Preferences: Color Theme");
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: "Dark Modern" }).waitFor();
    await this.pick(name);
    await sleep(700);
  }

  async open(name) {
    await this.command("View: Close All Editor Groups");
    if (!(await this.page.locator(".explorer-folders-view").isVisible())) await this.command("View: Show Explorer");
    await this.page.locator(".explorer-folders-view .monaco-list-row", { hasText: name }).dblclick();
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
    await this.page.locator(".view-line").first().waitFor();
  }

  /** Both count from 1. */
  async goTo(line, column) {
    await this.page.keyboard.press("Control+1");
    await this.page.keyboard.press("Control+g");
    await this.page.locator(".quick-input-box input").fill(`:${line}:${column}`);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: `line ${line} ` }).waitFor();
    await this.page.keyboard.press("Enter");
  }

  /** Waits until some element shows matching text. */
  async sees(selector, pattern, within = this.page) {
    await eventually(async () => {
      const text = (await within.locator(selector).allInnerTexts()).join("\n").replace(/[\u00a0\u200a]/g, " ");
      if (!pattern.test(text)) throw new Error(`${selector} should match ${pattern}, but shows:\n${text}`);
    });
  }

  async hover(line, column, pattern) {
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.goTo(line, column);
      await this.command("Show or Focus Hover");
      const hover = this.page.locator(".monaco-hover:not(.hidden)", { hasText: pattern });
      await hover.first().waitFor({ timeout: 3000 });
    });
  }

  async action(line, column, title) {
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.goTo(line, column);
      await sleep(400);
      await this.page.keyboard.press("Control+.");
      const row = this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
      await row.waitFor({ timeout: 3000 });
      // The list ignores the pointer until it has moved.
      const { x, y } = await row.boundingBox();
      await this.page.mouse.move(x + 30, y + 8);
      await this.page.mouse.move(x + 40, y + 10);
      await row.click({ timeout: 3000 });
    });
  }

  /** Saves until the file on disk matches, and returns it. */
  saved(name, pattern) {
    return eventually(async () => {
      await this.page.keyboard.press("Control+s");
      await sleep(300);
      const text = readFileSync(path.join(this.folder, name), "utf8");
      if (!pattern.test(text)) throw new Error(`${name} should match ${pattern}:\n${text}`);
      return text;
    });
  }

  /** The states in the gutter, from the top. */
  gutter() {
    return this.page
      .locator(".glyph-margin-widgets .cgmr")
      .evaluateAll((marks) =>
        marks
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .flatMap((mark) => /([a-z]+)\.svg/.exec(globalThis.getComputedStyle(mark).backgroundImage)?.[1] ?? []),
      );
  }

  get panel() {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  async screenshot(name) {
    mkdirSync(SCREENSHOTS, { recursive: true });
    await this.page.mouse.move(200, 17); // where no tooltip comes up
    await sleep(400); // for things that fade in
    await this.page.screenshot({ path: `${SCREENSHOTS}/${name}.png` });
  }
}
