// What a feature folder needs from the page. The signals may be read in any component.
export { calculatorOf, catalogue } from "./catalogue";
export type * from "./catalogue/types";
export { Chart, type Figure } from "./common/Chart";
export { Dialog } from "./common/Dialog";
export { Fold } from "./common/Fold";
export { download, fromBase64, toBase64 } from "./common/files";
export { Icon, IconButton, ToolButton } from "./common/Icon";
export { getAt, type Json, type JsonObject } from "./common/json";
export { lang, translated } from "./common/language";
export { type Html, Markup, plain } from "./common/Markup";
export { notify, reason } from "./common/notices";
export { parseNumber, showCount, showNumber } from "./common/numbers";
export { Pager } from "./common/Pager";
export { Scroller } from "./common/Scroller";
export { nameOf } from "./project/names";
export {
  addCalculations,
  applyChanges,
  current,
  edit,
  project,
  projectFile,
  withInputs,
} from "./project/store";
export { answer, focus, setFocus, upToDate, verdictState } from "./result/answer";
export { Mark, UnityBar } from "./result/marks";
export type * from "./result/types";
export { useFollowUp } from "./result/useFollowUp";
