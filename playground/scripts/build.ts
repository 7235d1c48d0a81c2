/** Builds the page into `dist`. With `--page-only` it keeps the WebAssembly module of the last build. */

import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Metafile } from "esbuild";

const TARGET = "wasm32-unknown-unknown";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

if (!process.argv.includes("--page-only")) {
  const places = ["--manifest-path=bridge/Cargo.toml", "--target-dir=../target/wasm"];
  const flags = ["--release", "--locked", `--target=${TARGET}`];
  execFileSync("cargo", ["build", ...places, ...flags], { stdio: "inherit" });
}

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    main: "src/main.tsx",
    "libraries.worker": "src/engine/libraries.worker.ts",
    "graphviz.worker": "src/engine/graphviz.worker.ts",
    style: "src/style/index.css",
    index: "src/index.html",
    icon: "src/icon.svg",
  },
  loader: {
    ".html": "copy",
    ".svg": "copy",
    ".woff2": "file",
    ".l": "text",
    ".y": "text",
    ".ebnf": "text",
    ".lua": "text",
  },
  outdir: "dist",
  bundle: true,
  minify: true,
  charset: "utf8",
  target: "es2023",
  metafile: true,
  // Graphviz asks for its own address, which it does not use: its WebAssembly is in its script.
  define: { "import.meta.url": "self.location.href" },
});
copyFileSync(`../target/wasm/${TARGET}/release/bridge.wasm`, "dist/libraries.wasm");
writeFileSync("dist/licences.txt", licences(metafile));

/** The licences of Muskox and of each npm package that has gone into the page. */
function licences({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^licen[sc]e/i.test(file));
    const texts = files.map((file) => readFileSync(join(folder, file), "utf8"));
    return [`== ${name} (${license})`, ...texts].join("\n\n");
  });
  const graphviz = "== Graphviz (EPL), which @viz-js/viz holds: https://graphviz.org/license/\n";
  const muskox = `== Muskox\n\n${readFileSync("../LICENSE-MIT", "utf8")}`;
  return [muskox, ...notices, graphviz].join("\n\n");
}
