import { Chart, download, Fold, Markup, plain, Scroller } from "../api";
import { text } from "./text";
import type { Plot } from "./types";
import { ageOf, type Work, WorkStatus } from "./useWork";

function Data({ plot }: { plot: Plot }) {
  return (
    <Fold summary={text.data}>
      <Scroller label={text.data}>
        <table class="data">
          <thead>
            <tr>
              {plot.columns.map((column, index) => (
                <th key={index} scope="col" class="numeric">
                  <Markup html={column} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {plot.rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, index) => (
                  <td key={index} class="numeric">
                    <Markup html={cell} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Fold>
  );
}

function Gaps({ plot }: { plot: Plot }) {
  if (!plot.gaps.length) return null;
  return (
    <section class="part" data-testid="gaps">
      <h4>{text.gaps}</h4>
      <ul class="remarks">
        {plot.gaps.map((gap, index) => (
          <li key={index}>
            <Markup html={gap} />
          </li>
        ))}
      </ul>
    </section>
  );
}

/** A study's chart and data. `name` is that of its CSV file. */
export function PlotView({ work, name }: { work: Work<Plot>; name: string }) {
  const plot = work.value;
  return (
    <div class="part plot" data-testid="plot" data-state={work.state}>
      {plot && (
        <div class={ageOf(work)}>
          <Chart figure={plot.figure} label={`${plain(plot.title)} – ${plain(plot.columns[0])}`} />
          <p data-testid="present">
            <Markup html={plot.present} />
          </p>
          <Gaps plot={plot} />
          <div class="plot-data">
            <Data plot={plot} />
            <button
              type="button"
              class="button"
              disabled={work.state !== "done"}
              onClick={() => download(`${name}.csv`, plot.csv, "text/csv;charset=utf-8")}
            >
              {text.csv}
            </button>
          </div>
        </div>
      )}
      <WorkStatus work={work} action={text.draw} />
    </div>
  );
}
