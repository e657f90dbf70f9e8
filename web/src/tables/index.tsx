import "./tables.css";

export { LoadImport } from "./LoadImport";
export { LoadResults } from "./LoadResults";
