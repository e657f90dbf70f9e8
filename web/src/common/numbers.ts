import { lang } from "./language";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MAYBE_THOUSANDS = /^[+\-−–]?[1-9]\d{0,2}[.,]\d{3}$/;

/** The number that was typed, with either decimal mark and any minus sign. */
export function parseNumber(typed: string): number | undefined {
  const plain = typed.trim().replace(/[−–]/g, "-").replace(",", ".");
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

/** Whether the decimal mark could have been meant to separate thousands, as in 1,234. */
export function looksLikeThousands(typed: string): boolean {
  return MAYBE_THOUSANDS.test(typed.trim());
}

/** A number in full, with the decimal mark of the language in use. */
export function showNumber(value: number | string): string {
  return String(value).replace(/[.,]/, lang.value === "nl" ? "," : ".");
}

/** A count, with thin spaces between thousands. */
export function showCount(count: number): string {
  return count < 10_000 ? String(count) : String(count).replace(/\B(?=(\d{3})+$)/g, "\u202f");
}
