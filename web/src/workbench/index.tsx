import type { ResultTab } from "../result/Result";
import { Compare } from "./Compare";
import { Studies } from "./Studies";
import { text } from "./text";
import "./workbench.css";

export { Advice } from "./Advice";

/** Tabs beside "Result". A view is mounted while its tab is open, and afresh for each calculation. */
export const resultTabs: ResultTab[] = [
  {
    id: "compare",
    label: () => text.compare,
    View: Compare,
    offered: ({ codes, follows_code }) => codes.length > 1 && follows_code !== false,
  },
  { id: "studies", label: () => text.studies, View: Studies },
];
