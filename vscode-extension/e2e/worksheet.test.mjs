import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, afterEach, before, test } from "node:test";
import { Editor, eventually } from "./editor.mjs";

const tour = readFileSync("../examples/tour.ncideal", "utf8");
const states = `variables x, y, z

ideal Braid {
  yxy = zyz
  xyx = zxy
  zxz = yzx
  x^3 + y^3 + z^3 + xyz
}

reduce z^3*x
claim zyz*x = y*zxy
claim x*y = y*x

ideal S3 {
  x^2 = 1, y^2 = 1, xyx = yxy, z = xy
}

express z^2 using x, y
claim z^3 = 1

ideal Broken {
  x*y -
  f: x^2
}

claim y = 0
`;
const conditions = `field QQ(q)
variables x, y

ideal Plane { x*y = q*y*x }
claim x*y != y*x

ideal Halves { 2*x }
claim x = 0

ideal Contradictory { x*y = 1, x = 0 }
claim x = 5*y

ideal Misread { {x, y} }
claim x*y = -y*x
`;
const notation = `field QQ(r) where r^2 = 2
constant n = 3
variables A, B, p_1..p_n
involution

claim A*(A + B)^-1*B = B*(A + B)^-1*A

ideal Resolution {
  projection(p_i) for i in 1..n
  sum(p_i for i in 1..n) = 1
}

claim p_i*p_j = 0 for i, j in 1..n if i < j
claim \\frac{1}{2} \\{p_1, p_2\\} = p_3 \\cdot p_1
claim projection(A) => unitary(1 - 2*A)

ideal Inverses {
  A*(A + B)^-1 = r/2
  [p_1; p_2] = [A, B; 1, p_3]^-1*[1; r]
}
`;
const lemmas = `field QQ(q)
variables F < K < E
let c = E*F

ideal {
  ke: K*E = q^2*E*K
  kf: K*F = 1/q^2*F*K
}

claim K^3*c^4 = c^4*K^3
reduce (E + F + K)^4
`;
const endless = "variables x < y < z\nideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }\nreduce x^90\n";
const braid = "variables x < y < z\ndegree 13\nideal { yxy - zyz, xyx - zxy, zxz - yzx, x^3 + y^3 + z^3 + xyz }\n";
const large = braid + execFileSync("../bin/ncideal", ["basis", "-"], { input: braid, encoding: "utf8" });
let editor;

before(async () => {
  editor = await Editor.start({
    settings: { "ncideal.budgetSeconds": 300 },
    files: {
      "tour.ncideal": tour,
      "states.ncideal": states,
      "conditions.ncideal": conditions,
      "notation.ncideal": notation,
      "endless.ncideal": endless,
      "large.ncideal": large,
      "inverse.ncideal": readFileSync("templates/1-identity.ncideal", "utf8"),
      "many.ncideal":
        "variables x1..x450\nideal { commute(" +
        Array.from({ length: 300 }, (_, i) => `x${i + 1}`).join(", ") +
        ")\n" +
        Array.from({ length: 56_000 }, (_, i) => `x${301 + (i % 150)}*x${1 + Math.floor(i / 150)}`).join("\n") +
        "\n}\n",
      "matrices.ncideal": "",
      "empty.ncideal": "",
      "lemmas.ncideal": lemmas,
      "plane.ms": "x,y\n0\ny*x-2*x*y\n",
    },
  });
});
afterEach((t) => editor.screenshot(`after ${t.name}`));
after(() => editor.close());

test("hovers, insertions and a stale basis", async () => {
  await editor.open("tour.ncideal");
  await editor.sees(".codelens-decoration", /4 elements, complete/);
  await editor.hover(14, 8, /Normal form \(exact\): 0/);
  await editor.hover(15, 2, /Signature: f1\*y/);
  await editor.screenshot("hover-claim");
  await editor.hover(7, 2, /Signature basis under top/);
  await editor.screenshot("hover-ideal");
  await editor.action(7, 2, "Insert syzygies");
  await editor.saved("tour.ncideal", /\}\n\nsyzygies \{\n.+[^]*let p/);
  await editor.action(7, 2, "Insert reduced basis");
  await editor.saved("tour.ncideal", /\}\n\nbasis \{\n {2}x\^2\*y\n[^]*let p/);
  await eventually(async () => assert.deepEqual((await editor.gutter()).slice(0, 2), ["proved", "proved"]));
  assert.equal(await editor.page.locator(".squiggly-error").count(), 0);

  await editor.goTo(9, 10);
  await editor.page.keyboard.type("^3");
  await editor.saved("tour.ncideal", /f2: yxy\^3/);
  await editor.hover(17, 4, /Not in the ideal|Not a Gröbner basis/);
  await editor.screenshot("stale");
});

test("hints, lenses, gutter and panel, in three themes", async () => {
  await editor.open("states.ncideal");
  for (const hint of [/x < y < z/, /@1:/, /✓ proved/, /✗ refuted/, /\? undecided/, /= y\*x/])
    await editor.sees(".view-line", hint);
  await editor.sees(".codelens-decoration", /Reduced basis: \d+ elements, complete; quotient: dimension 6/);
  await eventually(async () =>
    assert.deepEqual(await editor.gutter(), ["proved", "refuted", "proved", "proved", "undecided"]),
  );

  await editor.goTo(3, 1);
  await editor.command("ncideal: Show Panel");
  await editor.command("View: Close Primary Side Bar");
  await editor.sees("dt", /Hilbert function/, editor.panel);
  await editor.screenshot("panel-basis");
  await editor.panel.getByRole("tab", { name: "By degree" }).click();
  await editor.sees(".work", /F5 criterion/, editor.panel);
  await editor.screenshot("panel-degrees");
  await editor.panel.getByRole("tab", { name: /Signature basis \([1-9]/ }).click();
  await editor.sees("th", /Degree\nSignature\nElement/, editor.panel);
  await editor.panel.getByRole("grid").focus();
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "Enter"])
    await editor.page.keyboard.press(key);
  await editor.panel.locator(".details .katex").waitFor();
  await editor.screenshot("panel");
  await editor.page.locator(".tab", { hasText: "states.ncideal" }).click();
  await editor.theme("Dark Modern");
  await editor.screenshot("panel-dark");
  await editor.theme("Dark High Contrast");
  await editor.screenshot("panel-contrast");

  await editor.theme("Dark Modern");
  await editor.goTo(10, 8);
  await editor.panel.locator(".steps .fbox").first().waitFor();
  await editor.screenshot("steps-dark");
  await editor.theme("Light Modern");
  await editor.screenshot("steps");
  await editor.panel.getByRole("button", { name: "Pin" }).click();
  await editor.panel.getByRole("button", { name: "Pinned" }).waitFor();
  await editor.goTo(3, 1);
  await editor.page.keyboard.press("Enter");
  await editor.saved("states.ncideal", /\n\n\nideal Braid/);
  await editor.sees("h1", /reduce/, editor.panel);
});

test("a false statement about matrices shows some that break it, and a true one its witness", async () => {
  await editor.open("matrices.ncideal");
  await editor.page.keyboard.type("matrices A, B\nclaim (A*B)^+ = B^+*A^+\n");
  await editor.saved("matrices.ncideal", /^matrices A, B\nclaim \(A\*B\)\^\+ = B\^\+\*A\^\+\n$/);
  await editor.sees(".view-line", /✗ refuted by A = \[.+\], B = \[.+\]/);
  await editor.page.keyboard.type("claim range(A) <= range(A*A')\nclaim normal(A), A*B = B*A => A'*B = B*A'\n");
  await editor.sees(".view-line", /✓ proved for matrices/);
  await editor.hover(2, 2, /A = \[[^\]]+\] +B = \[[^]+\(A\*B\)\^\+ = \[/);
  await editor.screenshot("counterexample-hover");

  await editor.page.keyboard.press("Escape");
  await editor.command("ncideal: Show Panel");
  await editor.command("View: Close Primary Side Bar");
  await eventually(async () => assert.equal(await editor.panel.locator(".formulas .katex .mtable").count(), 4));
  assert.equal(await editor.panel.locator(".katex-error").count(), 0);
  await editor.screenshot("counterexample");
  await editor.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const clipboard = () => editor.page.evaluate(() => globalThis.navigator.clipboard.readText());
  await editor.panel.getByRole("button", { name: "Copy as NumPy" }).click();
  await eventually(async () => assert.match(await clipboard(), /^import numpy as np\nA = np\.array\(\[\[/));
  await editor.goTo(2, 2);
  await editor.command("ncideal: Copy Counterexample");
  await editor.pick("MATLAB");
  await eventually(async () => assert.match(await clipboard(), /^A = \[.+;.+\];\nB = /));

  await editor.goTo(4, 2);
  await editor.sees("p", /has the trace 0 only if each of them is 0/, editor.panel);
  await editor.screenshot("rules");
  await editor.action(3, 2, "Insert witness");
  await editor.saved("matrices.ncideal", /range\(A\*A'\) using witness\(.+\)\n/);
  await eventually(async () => assert.deepEqual(await editor.gutter(), ["refuted", "proved", "proved"]));
});

test("answers show their conditions, and a misreading offers its fix", async () => {
  await editor.open("conditions.ncideal");
  for (const hint of [
    /proved if q, q - 1 ≠ 0/,
    /proved, dividing by 2/,
    /proved, but the assumptions are contradictory/,
  ])
    await editor.sees(".view-line", hint);
  await editor.hover(5, 2, /not about particular matrices/);
  await editor.screenshot("conditions");
  await editor.action(13, 18, "anticommutator");
  await editor.saved("conditions.ncideal", /Misread \{ \{x, y\} = 0 \}/);
});

test("inverses, families, blocks and numbers are answered and typeset, and LaTeX is translated", async () => {
  await editor.open("notation.ncideal");
  await editor.sees(".view-line", /✓ proved, assuming \(A \+ B\)\^-1 exists/);
  await eventually(async () => assert.deepEqual(await editor.gutter(), ["proved", "proved", "undecided", "proved"]));
  await editor.sees(".codelens-decoration", /26 elements, complete/);
  await editor.hover(9, 20, /Stands for 6 generators[^]*p_3' - p_3/);
  await editor.screenshot("notation-family");
  await editor.hover(15, 26, /p\*p' = 1/);
  await editor.screenshot("notation-property");
  await editor.hover(14, 10, /This is LaTeX/);
  await editor.screenshot("notation-latex");
  await editor.action(14, 10, "Translate from LaTeX");
  await editor.saved("notation.ncideal", /claim 1\/2\*\{p_1, p_2\} = p_3\*p_1\n/);
  await eventually(async () => assert.deepEqual(await editor.gutter(), ["proved", "proved", "proved", "proved"]));

  await editor.goTo(17, 1);
  await editor.command("ncideal: Show Panel");
  await editor.sees("h1", /Inverses/, editor.panel);
  await editor.sees("tbody .katex-html", /\(\s*A\s*\+\s*B\s*\)\s*−\s*1/, editor.panel);
  await editor.sees("tbody .katex-html", /\[\s*A,\s*B;\s*1,\s*p\s*3/, editor.panel);
  await editor.sees("tbody .katex-html", /\(\s*r\s*−\s*1\s*\)/, editor.panel);
  assert.equal(await editor.panel.locator(".katex-error").count(), 0);
  await editor.screenshot("notation-panel");
});

test("a table of 100,000 rows turns its pages and filters", async () => {
  await editor.open("many.ncideal");
  await editor.command("ncideal: Show Panel");
  await editor.sees(".bar [role=status]", /100,850 rows/, editor.panel);
  await editor.panel.getByRole("grid").focus();
  await editor.page.keyboard.press("End");
  await editor.sees("tr[aria-selected=true]", /^100850/, editor.panel);
  assert.ok((await editor.panel.getByRole("row").count()) < 60);
  await editor.panel.getByRole("searchbox").fill("x300*x299");
  await editor.sees(".bar [role=status]", /^1 row/, editor.panel);
});

test("the last entry of a large basis shows its cofactors in steps", async () => {
  await editor.open("large.ncideal");
  await eventually(async () => assert.deepEqual(await editor.gutter(), ["proved"]));
  await editor.hover(large.trimEnd().split("\n").length - 1, 4, /Signature: [^]*Show the cofactors, in steps/);
  await editor.screenshot("hover-steps");
  await editor.page.getByText("Show the cofactors, in steps").click();
  await editor.sees(".entry", /are the elements of the signature basis/, editor.panel);
  await editor.screenshot("entry-steps");
  await editor.panel.getByRole("tab", { name: /basis \(1,333/i }).click();
  await editor.panel.getByRole("grid").focus();
  for (const key of ["End", "Enter"]) await editor.page.keyboard.press(key);
  await editor.panel.locator(".details .math").nth(1).waitFor();
  await editor.sees(".details", /are the elements of the signature basis/, editor.panel);
  await editor.screenshot("panel-steps");
});

test("a hover leads to the proof, which is copied, shortened and exported", async () => {
  await editor.open("inverse.ncideal");
  await editor.command("View: Close Primary Side Bar");
  await editor.hover(12, 2, /^Proved[^]*Signature[^]*Show the cofactors \(12 terms\)/);
  await editor.screenshot("hover");
  await editor.page.getByText("Show the proof").click();
  await eventually(async () => assert.equal(await editor.panel.locator(".chain li").count(), 13));
  await editor.sees(".quiet", /underlined\. A star cites an adjoint/, editor.panel);
  await editor.screenshot("chain");

  await editor.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await editor.panel.getByRole("button", { name: "Copy" }).click();
  await eventually(async () =>
    assert.match(await editor.page.evaluate(() => globalThis.navigator.clipboard.readText()), /= y +by m[xy]\.2/),
  );
  await editor.panel.getByRole("button", { name: "Shorten" }).click();
  await editor.sees(".notification-list-item", /12 terms; no proof is shorter/);
  await editor.goTo(12, 2);
  const text = await editor.saved("inverse.ncideal", /using/);
  assert.equal(text.slice(text.indexOf("claim x = y")).match(/m[xy]\.\d/g).length, 12);

  await editor.panel.getByRole("button", { name: "Export" }).click();
  await editor.pick("LaTeX");
  await editor.sees(".view-line", /\\documentclass/);
  await editor.sees(".tab.active", /^inverse\.tex/);
  await editor.screenshot("export");
  // The first save of a new file takes a moment, and must not be repeated meanwhile.
  await editor.page.keyboard.press("Control+s");
  await eventually(() => assert.match(readFileSync(`${editor.folder}/inverse.tex`, "utf8"), /\\begin\{align\*\}/));
});

test("a lemma in a proof opens on a click, and is inserted as an equation", async () => {
  await editor.open("lemmas.ncideal");
  await editor.command("View: Close Primary Side Bar");
  await editor.goTo(10, 2);
  await editor.command("ncideal: Show Panel");
  await editor.sees(".statusbar-item", /ncideal: 1 proved$/m);
  await editor.sees(".condition", /Assumed nonzero/, editor.panel);
  await editor.sees(".quiet", /underlined\.$/m, editor.panel);
  assert.equal(await editor.panel.locator(".lemmas .chain").count(), 0);
  await editor.panel
    .getByRole("button", { name: /Lemma \d/ })
    .first()
    .click();
  await editor.sees(".lemmas details[open] .reason", /by[^]*\[k[ef]\]/, editor.panel);
  await editor.panel.locator(".lemmas details[open] .katex-underline").first().waitFor();
  assert.equal(await editor.panel.locator(".katex-error").count(), 0);
  await editor.screenshot("lemma");

  await editor.sees(".view-line", /more terms/);
  await editor.goTo(11, 2);
  await editor.panel.locator(".statement .mfrac").first().waitFor();
  await editor.action(10, 2, "Insert proof");
  await editor.saved("lemmas.ncideal", /claim lemma1: .+ = [^0][^]*using/);
  await editor.screenshot("inserted");
});

test("endless work shows progress, stops and continues", async () => {
  await editor.open("endless.ncideal");
  await editor.sees(".codelens-decoration", /working…[^]*Stop/);
  assert.deepEqual(await editor.gutter(), ["running"]);
  await editor.screenshot("running");
  await editor.page.locator(".codelens-decoration a", { hasText: "Stop" }).click();
  await editor.sees(".codelens-decoration", /exact to degree \d+; stopped[^]*Continue/);
  await editor.command("ncideal: Continue Computing");
  await editor.sees(".statusbar-item", /working…/);
  await editor.command("ncideal: Stop Computing");
  await editor.sees(".codelens-decoration", /stopped/);
});

test("an empty file offers the templates", async () => {
  await editor.open("empty.ncideal");
  await editor.page.locator(".codelens-decoration a", { hasText: "Start from a template" }).click();
  await editor.pick("Prove an operator identity");
  await editor.saved("empty.ncideal", /claim x = y/);
});

test("templates and imports open as untitled worksheets", async () => {
  await editor.command("ncideal: New Worksheet from Template");
  await editor.page.locator(".quick-input-title", { hasText: "New worksheet" }).waitFor();
  await editor.pick("Study a finitely presented algebra");
  await editor.sees(".codelens-decoration", /dimension 6/);
  await editor.command("View: Revert and Close Editor");
  await editor.command("ncideal: Import from Another System");
  await editor.page.locator(".quick-input-list .monaco-list-row", { hasText: "plane.ms" }).click();
  await editor.sees(".view-line", /variables x < y/);
  await editor.sees(".codelens-decoration", /1 element, complete/);
  await editor.command("View: Revert and Close Editor");
});

test("the extension's page shows its pictures, and the walkthrough opens", async () => {
  await editor.command("View: Close All Editor Groups");
  await editor.command("View: Show Extensions");
  await editor.page.locator(".extensions-list .monaco-list-row", { hasText: "ncideal" }).first().click();
  await eventually(async () =>
    assert.ok(
      (await editor.panel
        .locator("img")
        .first()
        .evaluate((image) => image.naturalWidth)) > 500,
    ),
  );
  await editor.screenshot("page");
  await editor.command("Welcome: Open Walkthrough");
  await editor.page.locator(".quick-input-box input[placeholder*=walkthrough]").waitFor();
  await editor.pick("Get started with ncideal");
  await editor.sees(".getting-started-step", /Keep the proof/);
  await eventually(async () => {
    const pictures = editor.page.frames().map((frame) => frame.locator("img[alt^='A worksheet with']"));
    const widths = await Promise.all(
      pictures.map((all) => all.evaluateAll((images) => images.map((image) => image.naturalWidth))),
    );
    assert.ok(widths.flat().some((width) => width > 500));
  });
});
