import { type Html, Markup } from "../common/Markup";
import { Mark, UnityBar } from "./marks";
import { text } from "./text";
import type { Check } from "./types";

const GROUPS = ["strength", "service", "detailing"];

function Amount({ check, of, heading, sign }: AmountProps) {
  return (
    <td class="amount" data-label={heading}>
      {check[of] !== null && sign}
      <Markup html={check.shown[of]} /> {check[of] !== null && <span class="unit">{check.unit}</span>}
    </td>
  );
}

interface AmountProps {
  check: Check;
  of: "demand" | "resistance";
  heading: string;
  sign?: string;
}

function headingsOf(group: string | undefined, limits: boolean): [string, string] {
  if (limits) return [text.provided, text.limit];
  return [text.demand, group === "strength" ? text.resistance : text.allowed];
}

interface RowProps {
  name: string;
  check: Check;
  withLoad: boolean;
  /** Show what is provided and then its limit, which for a minimum is the demand. */
  limits: boolean;
}

function CheckRow({ name, check, withLoad, limits }: RowProps) {
  const { shown, ok, counts } = check;
  const least = limits && check.bound === "least";
  const [first, second] = headingsOf(check.group, limits);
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
      <Amount check={check} of={least ? "resistance" : "demand"} heading={first} />
      <Amount
        check={check}
        of={least ? "demand" : "resistance"}
        heading={second}
        sign={limits ? (least ? "≥ " : "≤ ") : ""}
      />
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
  const limits = checks.every(([, { bound }]) => bound);
  const [first, second] = headingsOf(checks[0]?.[1].group, limits);
  return (
    <tbody>
      <tr class={title ? "check-heading" : "check-heading untitled"}>
        <th scope="col">{title ? <Markup html={title} /> : text.check}</th>
        <th scope="col">{first}</th>
        <th scope="col">{second}</th>
        <th scope="col">{text.unity}</th>
      </tr>
      {checks.map(([name, check]) => (
        <CheckRow key={name} name={name} check={check} withLoad={withLoads} limits={limits} />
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
