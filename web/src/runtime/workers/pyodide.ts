// Pyodide's JavaScript as one module. It is apart from the worker, so that the worker starts at once.
export { loadPyodide } from "pyodide";
export { default as createPyodideModule } from "pyodide/pyodide.asm.mjs";
export { info } from "pyodide/pyodide-lock.json";
