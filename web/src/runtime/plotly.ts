import type * as PlotlyModule from "plotly.js";
import { once, scriptSource } from "./assets";
import { Failure } from "./failure";

export type Plotly = typeof PlotlyModule;

/** Loads plotly.js: "basic" draws scatter and bar, "gl3d" the 3D traces. After a rejection, call it again. */
export const loadPlotly = once<"basic" | "gl3d", Plotly>(async (bundle) => {
  const { url, integrity } = await scriptSource(`plotly-${bundle}`);
  return new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: url, integrity });
    // Both bundles set the same global, so it is read in the event that follows each one's run.
    script.onload = () => resolve(Reflect.get(window, "Plotly"));
    script.onerror = () => reject(new Failure("missing", url));
    document.head.append(script);
  });
});
