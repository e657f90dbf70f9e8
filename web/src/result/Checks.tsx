import { Markup } from "../common/Markup";
import { Mark, UnityBar } from "./marks";
import { text } from "./text";
import type { Check } from "./types";

const GROUPS = ["strength", "service", "detailing"];

function CheckRow({ name, check, withLoad }: { name: string; check: Check; withLoad: boolean }) {
  const { shown, unit, ok, counts } = check;
  const amount = (label: string, key: "demand" | "resistance") => (
    <td class={`amount ${key}`} data-label={label}>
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
      {amount(text.demand, "demand")}
      {amount(text.resistance, "resistance")}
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

export function Checks({ checks, withLoads }: { checks: Record<string, Check>; withLoads: boolean }) {
  const all = Object.entries(checks);
  if (!all.length) return null;
  const groups = GROUPS.map((group) => all.filter(([, check]) => check.group === group)).filter(
    (g) => g.length,
  );
  return (
    <section class="part">
      <h3 class="visually-hidden">{text.checks}</h3>
      <table class="checks">
        <thead>
          <tr>
            <th scope="col">{text.check}</th>
            <th scope="col">{text.demand}</th>
            <th scope="col">{text.resistance}</th>
            <th scope="col">{text.unity}</th>
          </tr>
        </thead>
        {groups.map((group) => (
          <tbody key={group[0]?.[1].group}>
            {groups.length > 1 && (
              <tr class="check-group">
                <th scope="rowgroup" colSpan={4}>
                  <Markup html={group[0]?.[1].group_label} />
                </th>
              </tr>
            )}
            {group.map(([name, check]) => (
              <CheckRow key={name} name={name} check={check} withLoad={withLoads} />
            ))}
          </tbody>
        ))}
      </table>
    </section>
  );
}
