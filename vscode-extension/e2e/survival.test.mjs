import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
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
    await editor.sees(".statusbar-item", /1 element, complete/);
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
