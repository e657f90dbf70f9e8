import type { ListField } from "../catalogue/types";

/** Stands beside "Add row" under every table of records; `name` is its input path, such as `loads`. */
export function LoadImport(_props: { field: ListField; name: string }) {
  return null;
}

/** Stands in the result, under the checks and warnings. */
export function LoadResults() {
  return null;
}
