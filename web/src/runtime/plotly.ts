import type * as PlotlyModule from "plotly.js";
import { cacheMode, integrity, once, source } from "./assets";
import { Failure } from "./failure";
import { scriptUrl } from "./unpack";

export type Plotly = typeof PlotlyModule;

/** Loads plotly.js: "basic" draws scatter and bar, "gl3d" the 3D traces. After a rejection, call it again. */
export const loadPlotly = once<"basic" | "gl3d", Plotly>(async (bundle) => {
  const name = `plotly-${bundle}`;
  const url = await scriptUrl(name, source(name), cacheMode());
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: url, integrity: integrity(name) });
    // Both bundles set the same global, so it is read in the event that follows each one's run.
    script.onload = () => resolve(Reflect.get(window, "Plotly"));
    script.onerror = () => reject(new Failure("missing", name));
    document.head.append(script);
  });
});
