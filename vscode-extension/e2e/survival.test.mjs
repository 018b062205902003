import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { Editor, eventually } from "./editor.mjs";

const small = "variables x < y\nideal { y*x = x*y }\nclaim y*x*y = x*y^2\n";
const endless = "variables x < y < z\nideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }\nreduce x^90\n";
// VS Code takes its environment from a login shell, unless it believes that it was started from one.
const noJava = { PATH: "/nonexistent", JAVA_HOME: "", VSCODE_CLI: "1", SHELL: "/bin/false" };

async function started(t, options) {
  const editor = await Editor.start({ files: { "small.ncideal": small }, ...options });
  t.after(async () => {
    await editor.screenshot(`after ${t.name}`);
    await editor.close();
  });
  await editor.open("small.ncideal");
  return editor;
}

test("a killed server is restarted three times, and a killed editor leaves no server", async (t) => {
  const editor = await started(t, {
    files: { "small.ncideal": small, "endless.ncideal": endless },
    settings: { "ncideal.budgetSeconds": 300 },
  });
  let last;
  for (let kills = 0; kills < 4; kills++) {
    await eventually(() => assert.ok(editor.servers().some(({ pid }) => pid !== last)));
    await editor.sees(".statusbar-item", /ncideal: 1 proved/);
    last = editor.servers()[0].pid;
    process.kill(last, "SIGKILL");
  }
  await editor.sees(".notification-list-item", /ended 4 times.*SIGKILL/);
  assert.deepEqual(editor.servers(), []);

  await editor.command("ncideal: Restart Server");
  await editor.open("endless.ncideal");
  await editor.sees(".codelens-decoration", /working…/);
  const [{ pid, parent }] = editor.servers();
  process.kill(parent, "SIGKILL");
  await eventually(() => assert.ok(editor.servers().every((server) => server.pid !== pid)), 10);
});

test("Restart Server replaces a JVM that hangs, before or after initialize", async (t) => {
  const java = execFileSync("sh", ["-c", "command -v java"], { encoding: "utf8" }).trim();
  // This shim stays as the JVM's parent. While the file `java.hang` is there, it stops before the server can start.
  const shim = `#!/bin/sh\ncase $* in *lsp) [ -e "$0.hang" ] && kill -STOP $$ ;; esac\n"$REAL_JAVA" "$@"\n`;
  const folder = mkdtempSync(path.join(tmpdir(), "ncideal-shim-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const program = path.join(folder, "java");
  const hang = `${program}.hang`;
  writeFileSync(program, shim, { mode: 0o755 });
  writeFileSync(hang, "");
  const editor = await started(t, { environment: { REAL_JAVA: java }, settings: { "ncideal.java.path": program } });
  const restartReplaces = async (old) => {
    await editor.command("ncideal: Restart Server");
    await eventually(() => {
      const now = editor.servers();
      assert.equal(now.length, 2, "the shim and the JVM");
      assert.ok(now.every(({ pid }) => old.every((process) => process.pid !== pid)));
    });
    await editor.sees(".statusbar-item", /ncideal: 1 proved/);
    await editor.sees(".view-line", /✓ proved/);
  };
  await eventually(() => {
    const [{ pid, words }] = editor.servers();
    assert.ok(words.includes(program), `${words[0]} runs instead of the shim`);
    assert.match(/State:.*/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[0], /stopped/);
  });
  rmSync(hang);
  await restartReplaces(editor.servers());

  const running = editor.servers();
  for (const { pid } of running) process.kill(pid, "SIGSTOP");
  await restartReplaces(running);
  assert.equal(await editor.page.locator(".notification-list-item", { hasText: "ncideal" }).count(), 0);
});

test("another collector works, and so does the archive for a very large heap", async (t) => {
  const editor = await started(t, {
    settings: { "ncideal.java.options": ["-XX:+UseSerialGC"], "ncideal.memoryMegabytes": 40_000 },
  });
  await editor.sees(".view-line", /✓ proved/);
  assert.ok(editor.servers()[0].words.includes("-XX:+UseSerialGC"), "the setting was read");
  const storage = path.join(editor.root, "data/User/globalStorage/ncideal.ncideal");
  const archive = await eventually(() => {
    const file = path.join(
      storage,
      readdirSync(storage).find((name) => name.endsWith("-wide.jsa")),
    );
    assert.ok(statSync(file).size > 0);
    return file;
  }, 120);
  await editor.command("ncideal: Restart Server");
  await eventually(() => assert.ok(readFileSync(`/proc/${editor.servers()[0].pid}/maps`, "utf8").includes(archive)));
  await editor.sees(".view-line", /✓ proved/);
});

test("the old side of Git's diff view is not a worksheet, and an untitled buffer is", async (t) => {
  const editor = await started(t, {
    files: { "small.ncideal": `${small}claim x = y\n` },
    settings: { "git.enabled": true, "diffEditor.useInlineViewWhenSpaceIsLimited": false },
    prepare: ({ folder }) => {
      const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
      for (const args of [["init"], ["add", "."], ["commit", "-m", "A refuted claim"]])
        execFileSync("git", [...identity, ...args], { cwd: folder, stdio: "pipe" });
      writeFileSync(path.join(folder, "small.ncideal"), small);
    },
  });
  await editor.sees(".statusbar-item", /\*/);
  await editor.command("Git: Open Changes");
  await editor.sees(".editor.original .view-line", /claim x = y/);
  await editor.sees(".editor.modified .view-line", /✓ proved/);
  // A new server gets both sides at once, if it gets both.
  const [{ pid }] = editor.servers();
  await editor.command("ncideal: Restart Server");
  await eventually(() => assert.notEqual(editor.servers()[0].pid, pid));
  await editor.sees(".editor.modified .view-line", /✓ proved/);
  await editor.screenshot("diff");
  // Until here, the hint may have been the old server's.
  await editor.sees(".editor.modified .view-line", /✓ proved/);
  await eventually(async () => assert.deepEqual(await editor.gutter(), ["proved"]));
  assert.doesNotMatch(await editor.page.locator(".editor.original").innerText(), /proved|refuted/);

  await editor.command("View: Close All Editor Groups");
  await editor.command("ncideal: New Worksheet from Template");
  await editor.page
    .locator(".quick-input-list .monaco-list-row", { hasText: /prove|identity/i })
    .first()
    .click();
  await editor.sees(".tab.active", /Untitled/);
  await editor.sees(".view-line", /✓ proved/);
});

test("an untrusted workspace works, but cannot choose the JVM's options", async (t) => {
  const workspace = JSON.stringify({
    "ncideal.java.options": ["-Dfrom.workspace=true"],
    "ncideal.memoryMegabytes": 300,
  });
  const editor = await started(t, {
    trusted: false,
    files: { "small.ncideal": small, ".vscode/settings.json": workspace },
  });
  await editor.sees(".statusbar-item", /Restricted Mode/);
  await editor.sees(".view-line", /✓ proved/);
  const [{ words }] = editor.servers();
  assert.ok(words.includes("-Xmx300m"), "the workspace's settings were read");
  assert.ok(!words.includes("-Dfrom.workspace=true"));
});

test("without Java, the universal extension says where it looked", async (t) => {
  const editor = await started(t, { environment: noJava });
  await editor.sees(".notification-list-item", /needs Java 17.*JAVA_HOME.*PATH/);
});

test("without Java, the extension for this platform uses its own runtime", async (t) => {
  const vsix = readdirSync("../dist").find((name) => name.endsWith(`${process.platform}-${process.arch}.vsix`));
  const files = { "small.ncideal": `field QQ(q)\n${small}` };
  const editor = await started(t, { vsix: `../dist/${vsix}`, environment: noJava, files });
  await editor.sees(".view-line", /✓ proved/);
  assert.match(editor.servers()[0].java, /runtime\/bin\/java$/);
});
