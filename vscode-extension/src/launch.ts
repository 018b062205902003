import { type ChildProcess, execFile, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, existsSync, readdirSync, rmSync, statSync } from "node:fs";
import * as path from "node:path";
import * as vscode from "vscode";

/** Unpacking a .vsix can lose the permission to execute. */
export function bundledRuntime(context: vscode.ExtensionContext): string {
  const home = context.asAbsolutePath("runtime");
  for (const program of ["bin/java", "lib/jspawnhelper"].map((name) => path.join(home, name))) {
    if (existsSync(program) && (statSync(program).mode & 0o100) === 0) chmodSync(program, 0o755);
  }
  return home;
}

/** The option for a class-data archive, which halves the start-up time. If there is none yet, it is made for next time. */
function archiveOption(context: vscode.ExtensionContext, java: string, jar: string): string[] {
  const stamp = [java, jar].map((file) => `${file} ${String(statSync(file).mtimeMs)}`).join();
  const folder = context.globalStorageUri.fsPath;
  const archive = path.join(folder, `${createHash("sha256").update(stamp).digest("hex").slice(0, 16)}.jsa`);
  if (existsSync(archive)) return [`-XX:SharedArchiveFile=${archive}`];
  const later = setTimeout(() => {
    try {
      for (const old of existsSync(folder) ? readdirSync(folder) : []) rmSync(path.join(folder, old), { force: true });
    } catch {
      // Another window may still be using an old archive.
    }
    execFile(java, ["-cp", jar, "org.ncideal.cli.Warmup", archive], { cwd: context.extensionPath }, () => undefined);
  }, 15_000);
  context.subscriptions.push(
    new vscode.Disposable(() => {
      clearTimeout(later);
    }),
  );
  return [];
}

export function launch(context: vscode.ExtensionContext, java: string): ChildProcess {
  const settings = vscode.workspace.getConfiguration("ncideal");
  const jar = context.asAbsolutePath("dist/ncideal.jar");
  const options = [
    ...["common", "server", "kernels"].map((name) => `@dist/jvm/${name}.options`),
    `-Xmx${String(Math.max(128, Math.round(settings.get("memoryMegabytes", 2048))))}m`,
    ...archiveOption(context, java, jar),
    ...settings.get<string[]>("java.options", []),
  ];
  return spawn(java, [...options, "-cp", jar, "org.ncideal.cli.Main", "lsp"], { cwd: context.extensionPath });
}
