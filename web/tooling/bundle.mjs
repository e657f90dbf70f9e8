// Bundles the page and its two workers. Usage: node bundle.mjs FOLDER
import { build } from "esbuild";

await build({
  entryPoints: {
    page: "src/main.tsx",
    worker: "src/runtime/workers/python.ts",
    pyodide: "src/runtime/workers/pyodide.ts",
    "service-worker": "src/runtime/workers/offline.ts",
  },
  outdir: process.argv[2],
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".svg": "dataurl" },
  // Pyodide imports these only under Node.
  external: ["node:*", "ws"],
  logLevel: "error",
}).catch(() => process.exit(1));
