import { answer, edit, Mark, Markup, Scroller } from "../api";
import { withMember } from "../common/json";
import { Figures } from "../result/Figures";
import { lookOf } from "../result/marks";
import { text } from "./text";
import type { Cell, Comparison, Edition } from "./types";
import { ageOf, settled, useWork, WorkStatus } from "./useWork";

/** The key of the figure in which a calculator overlays the editions. */
const OVERLAY = "editions";

function Heading({ edition }: { edition: Edition }) {
  const choose = () => edit((calculation) => withMember(calculation, "code", edition.code));
  return (
    <th scope="col" data-edition={edition.code}>
      <b title={edition.title}>{edition.label}</b>
      {edition.chosen ? (
        <span class="tag">{text.chosen}</span>
      ) : (
        <button type="button" class="link" aria-label={`${text.choose}: ${edition.title}`} onClick={choose}>
          {text.choose}
        </button>
      )}
    </th>
  );
}

function VerdictCell({ edition: { state, verdict } }: { edition: Edition }) {
  return (
    <td>
      <span class="rated">
        <Mark look={lookOf(state, verdict?.has_checks)} />
        <b>{verdict?.unity}</b>
      </span>
      <span class="line">{verdict ? <Markup html={verdict.word} /> : text.refused}</span>
    </td>
  );
}

function CheckCell({ cell, edition }: { cell: Cell | null | undefined; edition: Edition }) {
  if (!cell) return <td class="informative">{edition.verdict ? <small>{text.notMade}</small> : "–"}</td>;
  return (
    <td class={cell.counts ? "" : "informative"}>
      <span class="line">
        <span class="rated">
          <Mark look={cell.ok ? "pass" : "fail"} />
          <b>{cell.unity}</b>
        </span>
        <small>{cell.unity_change}</small>
      </span>
      {cell.resistance && (
        <span class="line">
          <span>{cell.resistance}</span>
          <small>{cell.resistance_change}</small>
        </span>
      )}
      {!cell.counts && <small class="line">{text.informative}</small>}
      <Markup class="caption" html={cell.note} />
    </td>
  );
}

function Table({ comparison: { editions, checks, reference } }: { comparison: Comparison }) {
  const from = editions.find(({ code }) => code === reference);
  return (
    <>
      <Scroller label={text.compare}>
        <table class="comparison" style={{ "--editions": editions.length }}>
          <thead>
            <tr>
              <th scope="col">{text.check}</th>
              {editions.map((edition) => (
                <Heading key={edition.code} edition={edition} />
              ))}
            </tr>
          </thead>
          <tbody>
            <tr class="overall">
              <th scope="row">{text.verdict}</th>
              {editions.map((edition) => (
                <VerdictCell key={edition.code} edition={edition} />
              ))}
            </tr>
            {checks.map(({ name, label, cells }) => (
              <tr key={name} data-compared={name}>
                <th scope="row">
                  <Markup html={label} />
                </th>
                {editions.map((edition, column) => (
                  <CheckCell key={edition.code} cell={cells[column]} edition={edition} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {from && <p class="caption">{text.cells(from.label)}</p>}
    </>
  );
}

function Remarks({ edition }: { edition: Edition }) {
  if (!edition.remarks.length) return null;
  return (
    <section class="part" data-remarks={edition.code}>
      <h4>
        {edition.title} {edition.state === "refused" && <span class="tag">{text.refused}</span>}
      </h4>
      <ul class="remarks">
        {edition.remarks.map((remark, index) => (
          <li key={index}>
            <Markup html={remark} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Compare() {
  const work = useWork<Comparison>("workbench.comparison", settled());
  const result = answer.value?.result;
  const overlays = result && !result.errors ? result.figures.filter(({ key }) => key === OVERLAY) : [];
  return (
    <div class="part" data-testid="compare" data-state={work.state}>
      <h3 class="visually-hidden">{text.compare}</h3>
      {work.value && (
        <div class={ageOf(work)}>
          <Table comparison={work.value} />
          {work.value.editions.map((edition) => (
            <Remarks key={edition.code} edition={edition} />
          ))}
        </div>
      )}
      <WorkStatus work={work} action={text.compare} />
      <Figures drawings={overlays} />
    </div>
  );
}
