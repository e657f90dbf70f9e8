import { useRef, useState } from "preact/hooks";
import { Chart, type Figure } from "../common/Chart";
import { useInView } from "../common/hooks";
import { Markup, plain } from "../common/Markup";
import { text } from "./text";
import type { Drawing } from "./types";
import { useFollowUp } from "./useFollowUp";

/** So many are drawn once before they are in view, to be there at the first scroll. */
const DRAWN_AHEAD = 2;

function FigureView({ drawing, ahead }: { drawing: Drawing; ahead: boolean }) {
  const element = useRef<HTMLElement>(null);
  const [wanted, setWanted] = useState(!drawing.on_request);
  const inView = useInView(element);
  const drawn = useRef(false);
  const extra = wanted && (inView || (ahead && !drawn.current)) ? { key: drawing.key } : undefined;
  const { value, fault, fresh } = useFollowUp<Figure>("calculation.figure", extra);
  drawn.current ||= fresh;
  return (
    <figure ref={element} class="figure" data-figure={drawing.key} data-fresh={String(fresh)}>
      <figcaption>
        <Markup html={drawing.title} />
        {!wanted && (
          <button type="button" class="button" onClick={() => setWanted(true)}>
            {text.show}
          </button>
        )}
      </figcaption>
      {value && <Chart figure={value} label={plain(drawing.title)} />}
      {fault && (
        <p role="alert">
          {text.figureFailed} <small>{fault}</small>
        </p>
      )}
      {wanted && !value && !fault && <div class="figure-waiting" />}
      <Markup class="caption" html={drawing.caption} />
    </figure>
  );
}

function toSteps(): void {
  const heading = document.getElementById("steps");
  heading?.scrollIntoView();
  heading?.focus();
}

/** Each figure is fetched after the verdict, and renewed only while it is in view. */
export function Figures({ drawings }: { drawings: Drawing[] }) {
  if (!drawings.length) return null;
  return (
    <section class="part drawings">
      <h3>{text.figures}</h3>
      {drawings.length > 2 && (
        <button type="button" class="link to-steps" onClick={toSteps}>
          {text.toSteps}
        </button>
      )}
      <div class="figures">
        {drawings.map((drawing, index) => (
          <FigureView key={drawing.key} drawing={drawing} ahead={index < DRAWN_AHEAD} />
        ))}
      </div>
    </section>
  );
}
