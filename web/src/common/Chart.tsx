import type { Config, Data, Layout } from "plotly.js";
import { useEffect, useRef, useState } from "preact/hooks";
import { loadPlotly, type Plotly } from "../runtime";
import { useWidth } from "./hooks";
import { translated } from "./language";

export interface Figure {
  data: Data[];
  layout: Partial<Layout> & { meta?: { aspect?: number } };
}

const text = translated({
  failed: ["The chart could not be drawn.", "De grafiek kon niet worden getekend."],
  retry: ["Try again", "Opnieuw proberen"],
  turn: ["Turn the model", "Model draaien"],
  done: ["Done", "Klaar"],
});

const SPATIAL = ["scatter3d", "mesh3d", "surface"];
const HEIGHT = { least: 200, most: 440, legendRow: 20 };
const touch = matchMedia("(pointer: coarse)");

/** The height that suits the drawing itself, and room for its legend. */
function heightOf({ data, layout }: Figure, width: number): number {
  const drawing = Math.max(HEIGHT.least, Math.min(HEIGHT.most, width * (layout.meta?.aspect ?? 0.62)));
  const names = data.flatMap((trace) =>
    "showlegend" in trace && trace.showlegend ? [trace.name ?? ""] : [],
  );
  if (!layout.showlegend || !names.length) return Math.round(drawing);
  const widest = 50 + 6.5 * Math.max(...names.map((name) => name.replace(/<[^>]*>/g, "").length));
  const rows = Math.ceil(names.length / Math.max(1, Math.floor((width - 60) / widest)));
  return Math.round(drawing + HEIGHT.legendRow * rows);
}

function configFor(label: string, spatial: boolean): Partial<Config> {
  return {
    displaylogo: false,
    displayModeBar: touch.matches ? false : "hover",
    modeBarButtons: [["toImage", spatial ? "resetCameraDefault3d" : "resetScale2d"]],
    toImageButtonOptions: { filename: label, scale: 2 },
    scrollZoom: false,
    showTips: false,
  };
}

/** Draws plotly JSON from the wheel at the width it is given. A finger scrolls the page, not the chart. */
export function Chart({ figure, label }: { figure: Figure; label: string }) {
  const element = useRef<HTMLDivElement>(null);
  const drawnBy = useRef<Plotly | undefined>(undefined);
  const width = useWidth(element);
  const [failed, setFailed] = useState(false);
  const [turning, setTurning] = useState(false);
  const spatial = figure.data.some((trace) => SPATIAL.includes(trace.type ?? ""));
  const height = heightOf(figure, width);

  useEffect(() => {
    const target = element.current;
    if (!target || !width || failed) return;
    let wanted = true;
    const draw = async () => {
      const plotly = await loadPlotly(spatial ? "gl3d" : "basic");
      if (!wanted) return;
      if (drawnBy.current !== plotly) drawnBy.current?.purge(target);
      drawnBy.current = plotly;
      // Plotly writes the ranges that it finds into the layout it is given.
      const font = { ...figure.layout.font, family: getComputedStyle(target).fontFamily };
      const layout = { ...structuredClone(figure.layout), width, height, font };
      if (touch.matches && !spatial) layout.dragmode = false;
      await plotly.react(target, figure.data, layout, configFor(label, spatial));
    };
    draw().catch(() => wanted && setFailed(true));
    return () => {
      wanted = false;
    };
  }, [figure, label, spatial, width, height, failed]);

  useEffect(() => {
    const target = element.current;
    return () => void (target && drawnBy.current?.purge(target));
  }, []);

  const locked = spatial && touch.matches && !turning;
  return (
    <div class={locked ? "chart locked" : "chart"}>
      {/* biome-ignore lint/a11y/useSemanticElements: a fieldset is for form controls */}
      <div ref={element} role="group" aria-label={label} style={{ height: `${height}px` }} />
      {spatial && touch.matches && (
        <button type="button" class="button" onClick={() => setTurning(!turning)}>
          {turning ? text.done : text.turn}
        </button>
      )}
      {failed && (
        <p class="chart-failure" role="alert">
          {text.failed}
          <button type="button" class="button" onClick={() => setFailed(false)}>
            {text.retry}
          </button>
        </p>
      )}
    </div>
  );
}
