import { useEffect, useState } from "preact/hooks";
import { lang, reason } from "../api";
import { call, isAbort } from "../runtime";

export interface Answer<T> {
  value?: T;
  progress?: { done: number; total: number };
  fault?: string;
}

/** Answers by operation and language, so that coming back from an opened case does not run them all again. */
const kept = new Map<string, unknown>();

/** The worker's answer to `op`, and a function that asks it anew. Unmounting stops the work. */
export function useAnswer<T>(op: string): [Answer<T>, () => void] {
  const key = `${op} ${lang.value}`;
  const [pending, setPending] = useState<Answer<T>>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (kept.has(key)) return;
    const stop = new AbortController();
    const onProgress = (done: number, total: number) => setPending({ progress: { done, total } });
    call<T>(op, { lang: lang.peek() }, { onProgress, signal: stop.signal }).then(
      (value) => {
        kept.set(key, value);
        setPending({});
      },
      (error) => isAbort(error) || setPending({ fault: reason(error) }),
    );
    return () => stop.abort();
  }, [op, key, attempt]);
  const again = () => {
    kept.delete(key);
    setPending({});
    setAttempt(attempt + 1);
  };
  return [kept.has(key) ? { value: kept.get(key) as T } : pending, again];
}
