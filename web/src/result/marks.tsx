import { Icon, type IconName } from "../common/Icon";
import { text } from "./text";
import type { State } from "./types";

/** A result without checks is `calculated`: it neither passes nor fails. */
export type Look = State | "calculated";

const ICONS: Record<Look, IconName> = {
  pending: "waiting",
  pass: "pass",
  fail: "close",
  refused: "warning",
  calculated: "equals",
};
/** The unity at the end of the bar. */
const FULL_BAR = 1.25;

export function lookOf(state: State, hasChecks: boolean | undefined): Look {
  return state === "pass" && !hasChecks ? "calculated" : state;
}

/** A verdict as a sign, so that it does not rest on colour alone. */
export function Mark({ look }: { look: Look }) {
  return (
    <span class={`mark ${look}`} role="img" aria-label={text[look]} title={text[look]}>
      <Icon name={ICONS[look]} />
    </span>
  );
}

/** A unity as a bar, with a tick at 1. */
export function UnityBar({ unity, ok }: { unity: number | null; ok: boolean }) {
  const share = Math.max(0, Math.min(1, (unity ?? FULL_BAR) / FULL_BAR));
  return (
    <span class={ok ? "unity-bar pass" : "unity-bar fail"} aria-hidden="true">
      <span style={{ width: `${100 * share}%` }} />
      <i style={{ left: `${100 / FULL_BAR}%` }} />
    </span>
  );
}
