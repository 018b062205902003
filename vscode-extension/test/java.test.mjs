import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

const root = mkdtempSync(path.join(tmpdir(), "ncideal java "));
after(() => rmSync(root, { recursive: true }));
const outfile = path.join(root, "java.mjs");
buildSync({ entryPoints: ["src/java.ts"], outfile, format: "esm" });
const { findJava, explainMissing } = await import(pathToFileURL(outfile));

function home(name, version) {
  mkdirSync(path.join(root, name, "bin"), { recursive: true });
  writeFileSync(path.join(root, name, "bin/java"), `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, {
    mode: 0o755,
  });
  return path.join(root, name);
}

const [old, first, second] = [home("old", "1.8.0_402"), home("first", "17.0.2"), home("second", "25")];
const find = (setting, environment, bundled = path.join(root, "none")) => findJava({ setting, bundled, environment });

test("the setting comes first, as a home or as the program", async () => {
  for (const setting of [first, `${first}/bin/java`]) {
    assert.equal((await find(setting, { JAVA_HOME: second }, second)).java, `${first}/bin/java`);
  }
});

test("the bundled runtime comes before JAVA_HOME, and that before PATH", async () => {
  assert.equal((await find("", { JAVA_HOME: second }, first)).java, `${first}/bin/java`);
  assert.equal((await find("", { JAVA_HOME: second, PATH: `${first}/bin` })).java, `${second}/bin/java`);
});

test("an old Java is passed over", async () => {
  assert.equal((await find("", { JAVA_HOME: old, PATH: `${old}/bin:${first}/bin` })).java, `${first}/bin/java`);
});

test("a relative path is never run", async () => {
  const relative = path.relative(process.cwd(), first);
  assert.equal((await find(relative, { PATH: `${relative}/bin` })).java, undefined);
});

test("a failure says where it looked and what to install", async () => {
  const message = explainMissing(await find("", { JAVA_HOME: old, PATH: root }));
  assert.match(message, /JAVA_HOME.*is Java 8; PATH: no Java\. Install/);
});
