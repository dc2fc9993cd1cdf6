// Bundles both pages into the Go packages that embed them, and gathers the licences of the libraries in them.
// With --check, it fails unless all of that is current.
import { readFile, writeFile } from "node:fs/promises";
import process from "node:process";
import { build } from "esbuild";

const pages = { desk: "../internal/school/page/serve/bundle", report: "../internal/school/outputs/report/page" };

async function put(path, text) {
  if (!process.argv.includes("--check")) await writeFile(path, text);
  else if ((await readFile(path, "utf8")) !== text) throw new Error(`${path} is not current; run "npm run build" in web`);
}

const libraries = new Set();
for (const [page, outdir] of Object.entries(pages)) {
  const { outputFiles, metafile } = await build({
    entryPoints: { [page]: `${page}/main.tsx` },
    outdir,
    bundle: true,
    minify: true,
    lineLimit: 200,
    target: "es2022",
    banner: { js: `// Generated from Bellsat's web/${page}. It includes Preact, whose MIT licence is in web/LICENSES with the others.` },
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles) await put(path, text);
  for (const input of Object.keys(metafile.inputs)) libraries.add(input.match(/^node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1]);
}

const notice = async library => `\n== ${library}\n\n${await readFile(`node_modules/${library}/LICENSE`, "utf8")}`;
await put("LICENSES", (await Promise.all([...libraries].filter(Boolean).sort().map(notice))).join(""));
