import { useEffect, useRef, useState } from "preact/hooks";
import { reason } from "../common/notices";
import { call, isAbort } from "../runtime";
import { answer, upToDate } from "./answer";

/** Lets the verdict be painted first, and the next key go before this work. */
const QUIET_MS = 120;

interface FollowUp<T> {
  /** The latest value, which belongs to an earlier input unless `fresh`. */
  value?: T;
  fault?: string;
  fresh: boolean;
}

/**
 * Runs a worker operation on the calculation in view after each verdict, with `calculation`, `focus`, `lang`
 * and `extra` as its arguments. An edit aborts it. Without `extra` it waits.
 */
export function useFollowUp<T>(op: string, extra: object | undefined): FollowUp<T> {
  const [done, setDone] = useState<{ ticket: object; value?: T; fault?: string }>();
  const request = upToDate.value && !answer.value?.result.errors ? answer.value?.request : undefined;
  const asked = useRef({ request, key: "" });
  const key = extra ? op + JSON.stringify(extra) : asked.current.key;
  if (asked.current.request !== request || asked.current.key !== key) asked.current = { request, key };
  const ticket = asked.current;
  const fresh = done?.ticket === ticket;
  const needed = !!request && !!extra && !fresh;

  useEffect(() => {
    if (!needed) return;
    const controller = new AbortController();
    const run = () =>
      call<T>(op, { ...request, ...extra }, { signal: controller.signal }).then(
        (value) => setDone({ ticket, value }),
        (error) => isAbort(error) || setDone({ ticket, fault: reason(error) }),
      );
    const timer = setTimeout(run, QUIET_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [ticket, needed]);

  return { value: done?.value, fault: done?.fault, fresh };
}
