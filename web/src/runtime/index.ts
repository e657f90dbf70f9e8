// What the page needs from its surroundings. It all works the same on the site and in the single file.
export { buildId, licencesUrl, singleFileUrl, version } from "./assets";
export { loadCatalogue } from "./catalogue";
export { AppFooter, OfflineStatus, StartStatus, UpdateOffer } from "./components";
export type { Cause } from "./failure";
export { applyUpdate, offlineReady, updateAvailable } from "./offline";
export { loadPlotly, type Plotly } from "./plotly";
export { CallError, type CallOptions, call, isAbort, retry } from "./python";
export { type Start, start } from "./status";
export type { Lang } from "./text";
