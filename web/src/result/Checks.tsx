import { type Html, Markup } from "../common/Markup";
import { Mark, UnityBar } from "./marks";
import { text } from "./text";
import type { Check } from "./types";

const GROUPS = ["strength", "service", "detailing"];

/** A detailing rule has no resistance: it compares what is needed with what there is. */
function headingsOf(group: string | undefined) {
  if (group === "detailing") return { demand: text.needed, resistance: text.available };
  return { demand: text.demand, resistance: text.resistance };
}

function CheckRow({ name, check, withLoad }: { name: string; check: Check; withLoad: boolean }) {
  const { shown, unit, ok, counts } = check;
  const amount = (key: "demand" | "resistance") => (
    <td class={`amount ${key}`} data-label={headingsOf(check.group)[key]}>
      <Markup html={shown[key]} /> {check[key] !== null && <span class="unit">{unit}</span>}
    </td>
  );
  return (
    <tr data-check={name} data-ok={String(ok)} class={counts ? (ok ? "" : "failing") : "informative"}>
      <th scope="row">
        <Markup html={check.label} />
        <small>
          {!counts && <span class="tag">{text.informative}</span>}
          <Markup html={check.clause} />
          {withLoad && check.load && <span>{check.load}</span>}
        </small>
        {check.note && (
          <small class="check-note">
            <Markup html={check.note} />
          </small>
        )}
      </th>
      {amount("demand")}
      {amount("resistance")}
      <td class="check-unity">
        <div>
          <UnityBar unity={check.unity} ok={ok} />
          <b>{shown.unity}</b>
          <Mark look={ok ? "pass" : "fail"} />
        </div>
      </td>
    </tr>
  );
}

/** The checks of one group, under headings of their own. */
function Group({
  checks,
  title,
  withLoads,
}: {
  checks: [string, Check][];
  title?: Html;
  withLoads: boolean;
}) {
  const headings = headingsOf(checks[0]?.[1].group);
  return (
    <tbody>
      <tr class={title ? "check-heading" : "check-heading untitled"}>
        <th scope="col">{title ? <Markup html={title} /> : text.check}</th>
        <th scope="col">{headings.demand}</th>
        <th scope="col">{headings.resistance}</th>
        <th scope="col">{text.unity}</th>
      </tr>
      {checks.map(([name, check]) => (
        <CheckRow key={name} name={name} check={check} withLoad={withLoads} />
      ))}
    </tbody>
  );
}

export function Checks({ checks, withLoads }: { checks: Record<string, Check>; withLoads: boolean }) {
  const all = Object.entries(checks);
  const groups = GROUPS.map((name) => all.filter(([, { group }]) => group === name)).filter((g) => g.length);
  if (!groups.length) return null;
  return (
    <section class="part">
      <h3 class="visually-hidden">{text.checks}</h3>
      <table class="checks">
        {groups.map((group, index) => (
          <Group
            key={index}
            checks={group}
            title={groups.length > 1 ? group[0]?.[1].group_label : undefined}
            withLoads={withLoads}
          />
        ))}
      </table>
    </section>
  );
}
