// Runs precompile.py in Pyodide. Usage: node precompile.mjs FOLDER OPTIMIZE
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPyodide } from "pyodide";

// Node would print the line that threw, which is all of Pyodide.
process.on("uncaughtException", (error) => {
  console.error(error.message);
  process.exit(1);
});

const [folder, optimize] = process.argv.slice(2);
const pyodide = await loadPyodide({
  stdLibURL: join(folder, "library.zip"),
  // A fixed seed makes the output reproducible. Column numbers only serve tracebacks, and are a fifth of it.
  env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" },
});
pyodide.FS.writeFile("source.zip", readFileSync(join(folder, "source.zip")));
pyodide.runPython(readFileSync(new URL("precompile.py", import.meta.url), "utf8"));
pyodide.globals.get("precompile")("source.zip", "compiled.zip", Number(optimize));
writeFileSync(join(folder, "compiled.zip"), pyodide.FS.readFile("compiled.zip"));
