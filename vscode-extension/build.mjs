// Bundles the extension and its panel into dist/, beside the server and the licences of all that is inside.
import { build } from "esbuild";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

rmSync("dist", { recursive: true, force: true });
const common = { bundle: true, minify: true, metafile: true, logLevel: "warning" };
const bundles = await Promise.all([
  build({ ...common, entryPoints: ["src/extension.ts"], outdir: "dist", platform: "node", external: ["vscode"] }),
  build({
    ...common,
    entryPoints: ["webview/main.ts"],
    outdir: "dist/webview",
    // The editor's browser takes the first font format, so the others need not ship.
    loader: { ".woff2": "file", ".woff": "empty", ".ttf": "empty" },
  }),
]);

cpSync("../server/target/ncideal.jar", "dist/ncideal.jar");
cpSync("../jvm", "dist/jvm", { recursive: true });
cpSync("../LICENSE", "LICENSE");
cpSync("../licenses", "dist/licenses", { recursive: true });

const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const packages = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
const notices = [...packages].sort().map((folder) => {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
});
writeFileSync("dist/licenses/npm-packages.txt", notices.join(`\n${"-".repeat(80)}\n\n`));

// The extension's page cannot load pictures from files, so they are put into it.
const embed = (_, file) => `](data:image/png;base64,${readFileSync(file).toString("base64")})`;
writeFileSync("dist/README.md", readFileSync("README.md", "utf8").replace(/\]\(([^)]+\.png)\)/g, embed));

// The walkthrough shows the manual's pictures, which it can only load from its own folder.
mkdirSync("dist/walkthrough");
for (const page of readdirSync("walkthrough")) {
  const text = readFileSync(`walkthrough/${page}`, "utf8").replace(/\]\(([^)]+\.png)\)/g, (_, file) => {
    cpSync(join("walkthrough", file), `dist/walkthrough/${basename(file)}`);
    return `](${basename(file)})`;
  });
  writeFileSync(`dist/walkthrough/${page}`, text);
}
