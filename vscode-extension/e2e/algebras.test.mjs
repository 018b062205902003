import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { Editor, eventually } from "./editor.mjs";

let editor;

before(async () => {
  editor = await Editor.start({
    files: {
      "quiver.ncideal": readFileSync("../examples/quiver.ncideal", "utf8"),
      "module.ncideal": readFileSync("../examples/module.ncideal", "utf8"),
      "loops.ncideal":
        "quiver x, y: 1 -> 1, a, b: 1 -> 2, c: 2 -> 3, d: 3 -> 1, z: 3 -> 3\nideal { x*y - y*x, a*c*d = e_1, c*a }\n",
    },
  });
});
after(() => editor.close());

test("the panel draws a quiver, and sets a Betti table", async () => {
  await editor.open("quiver.ncideal");
  await editor.command("View: Close Primary Side Bar");
  await editor.goTo(7, 2);
  await editor.command("ncideal: Show Panel");
  await editor.sees(".quotient", /Cartan matrix/, editor.panel);
  assert.equal(await editor.panel.locator(".quiver .arrow").count(), 6);
  assert.equal(await editor.panel.locator(".katex-error").count(), 0);
  await editor.sees(".view-line", /totals.4,.6,.4/);
  await editor.screenshot("quiver");
  await editor.goTo(15, 2);
  await editor.sees(".numbers", /total:\s*4\s*6\s*4/, editor.panel);
  await editor.screenshot("betti");

  await editor.open("module.ncideal");
  await editor.goTo(11, 2);
  await editor.command("ncideal: Show Panel");
  await editor.sees("h2", /Central elements/i, editor.panel);
  await editor.sees(".codelens-decoration", /module: dimension 4/);
  await editor.screenshot("module");

  await editor.open("loops.ncideal");
  await editor.goTo(2, 2);
  await editor.command("ncideal: Show Panel");
  await eventually(async () => assert.equal(await editor.panel.locator(".quiver .arrow").count(), 7));
  await editor.page.locator(".squiggly-warning").first().waitFor();
  await editor.screenshot("loops");
});
