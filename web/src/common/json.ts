// Data from files, links and storage may have any shape, and is never changed in place.

export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}
/** `undefined` stands for a key that is not there. */
export type Value = Json | undefined;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function asObject(value: Value): JsonObject {
  return isObject(value) ? value : {};
}

export function asList(value: Value): Json[] {
  return Array.isArray(value) ? value : [];
}

export function asText(value: Value): string {
  return typeof value === "string" ? value : "";
}

/** The value under a key or list index. */
export function member(data: Value, key: string): Value {
  if (typeof data !== "object" || data === null || !Object.hasOwn(data, key)) return undefined;
  return (data as JsonObject)[key];
}

/** A copy with one key set, or removed. */
export function withMember(data: Value, key: string, value: Value): JsonObject {
  if (value !== undefined) return { ...asObject(data), [key]: value };
  const { [key]: _removed, ...rest } = asObject(data);
  return rest;
}

export function getAt(data: Value, path: string): Value {
  return path.split(".").reduce(member, data);
}

/** A copy with new values at these paths; `null` removes a key. What is untouched is shared. */
export function changed(data: Value, changes: JsonObject): Value {
  const put = (within: Value, [key, ...rest]: string[], value: Value): Value => {
    if (key === undefined) return value;
    const inner = put(member(within, key), rest, value);
    return Array.isArray(within) ? within.with(Number(key), inner ?? null) : withMember(within, key, inner);
  };
  return Object.entries(changes).reduce(
    (result, [path, value]) => put(result, path.split("."), value ?? undefined),
    data,
  );
}

/** A value as it stands in a file, cut short. */
export function excerpt(value: Value, most = 80): string {
  const written = JSON.stringify(value) ?? "";
  return written.length > most ? `${written.slice(0, most)}…` : written;
}
