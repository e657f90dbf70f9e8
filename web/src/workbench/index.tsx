import type { ResultTab } from "../result/Result";

/** Tabs beside "Result". A view is mounted while its tab is open, and afresh for each calculation. */
export const resultTabs: ResultTab[] = [];

/** Stands at the top of the result, under the verdict. */
export function Advice() {
  return null;
}

/** Stands in the page's toolbar. */
export function ReportButton() {
  return null;
}
