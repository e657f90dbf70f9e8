import { useEffect, useRef, useState } from "preact/hooks";
import { answer, type Json, lang, reason, upToDate } from "../api";
import { hasManyRows } from "../result/answer";
import { call, isAbort } from "../runtime";
import { text } from "./text";

/** Work on a changed calculation starts after a pause in typing; a changed question hardly waits. */
const PAUSE_MS = { calculation: 250, question: 40 };
const PROGRESS_MS = 200;

interface Slice<T> {
  value?: T;
  share?: number;
  heavy?: true;
}

export interface Work<T> {
  /** The latest value, which belongs to an earlier question unless `state` is "done". */
  value?: T;
  state: "waiting" | "running" | "heavy" | "failed" | "done";
  share?: number;
  fault?: string;
  /** The user asked for it. */
  patient: boolean;
  start(): void;
  stop(): void;
}

type Outcome<T> = Omit<Work<T>, "patient" | "start" | "stop">;

/** The calculation in view, once its verdict is known. */
export function settled(): Json | undefined {
  return upToDate.value ? answer.value?.request.calculation : undefined;
}

/** An object that stays the same for as long as its parts do. */
function useTicket(...parts: unknown[]): object {
  const kept = useRef(parts);
  if (parts.some((part, index) => part !== kept.current[index])) kept.current = parts;
  return kept.current;
}

async function inSlices<T>(op: string, args: object, signal: AbortSignal, report: (share: number) => void) {
  let reported = performance.now();
  // One slow slice can be the machine's doing.
  for (let slow = 0; slow < 2; ) {
    const slice = await call<Slice<T>>(op, args, { signal });
    signal.throwIfAborted();
    if (slice.value) return slice.value;
    if (slice.heavy) slow++;
    else if (performance.now() - reported > PROGRESS_MS) {
      reported = performance.now();
      report(slice.share ?? 0);
    }
  }
  return undefined;
}

/**
 * Runs a sliced operation of the worker on `calculation` (`null` if it needs none, `undefined` to wait), and
 * abandons it on any change. Heavy work waits for `start`, which holds until the calculation changes.
 */
export function useWork<T>(op: string, calculation: Json | undefined, extra: object = {}): Work<T> {
  const [allowed, setAllowed] = useState<{ calculation: Json | undefined }>();
  const [halted, setHalted] = useState<object>();
  const [last, setLast] = useState<Outcome<T> & { ticket: object }>();
  const patient = !!allowed && allowed.calculation === calculation;
  const ticket = useTicket(calculation, JSON.stringify(extra), lang.value, patient && allowed);
  const held = halted === ticket || (!patient && !!calculation && hasManyRows(calculation));
  const wanted = calculation !== undefined && !held;
  const begunWith = useRef<Json | undefined>(null);

  useEffect(() => {
    if (!wanted) return;
    const controller = new AbortController();
    const args = { ...extra, ...(calculation && { calculation }), lang: lang.value, patient };
    const tell = (now: Outcome<T>) => setLast((before) => ({ value: before?.value, ...now, ticket }));
    const run = () =>
      inSlices<T>(op, args, controller.signal, (share) => tell({ state: "running", share })).then(
        (value) => tell({ state: value ? "done" : "heavy", value }),
        (error) => {
          if (isAbort(error) || controller.signal.aborted) return;
          tell({ state: "failed", fault: reason(error), value: undefined });
        },
      );
    const timer = setTimeout(
      run,
      calculation === begunWith.current ? PAUSE_MS.question : PAUSE_MS.calculation,
    );
    begunWith.current = calculation;
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [ticket, wanted]);

  const controls = { patient, start: () => setAllowed({ calculation }), stop: () => setHalted(ticket) };
  if (held) return { state: "heavy", ...controls };
  if (last?.ticket === ticket) return { ...last, ...controls };
  return { value: last?.value, state: patient ? "running" : "waiting", ...controls };
}

/** The answer to a quick operation. The last one stays while `args` is undefined or the next is on its way. */
export function useAnswer<T>(op: string, args: object | undefined, subject: unknown) {
  const [last, setLast] = useState<{ ticket: object; value?: T; fault?: string }>();
  const ticket = useTicket(subject, lang.value, !args);
  useEffect(() => {
    if (!args) return;
    const controller = new AbortController();
    call<T>(op, { ...args, lang: lang.value }, { signal: controller.signal }).then(
      (value) => setLast({ ticket, value }),
      (error) => isAbort(error) || setLast({ ticket, fault: reason(error) }),
    );
    return () => controller.abort();
  }, [ticket]);
  return { value: last?.value, fault: last?.fault, fresh: last?.ticket === ticket };
}

export function Fault({ message }: { message: string | undefined }) {
  return message ? (
    <p class="warnings work-status" role="alert">
      {message}
    </p>
  ) : null;
}

/** Progress, a fault, or the button that starts heavy work. */
export function WorkStatus({ work, action }: { work: Work<unknown>; action: string }) {
  if (work.state === "failed") return <Fault message={work.fault} />;
  if (work.state === "done" || (work.state === "waiting" && work.value)) return null;
  const heavy = work.state === "heavy";
  return (
    <p class="work-status button-row">
      {work.state !== "waiting" && (
        <button type="button" class="button" onClick={heavy ? work.start : work.stop}>
          {heavy ? action : text.stop}
        </button>
      )}
      {work.state === "running" && <progress aria-label={text.working} value={work.share ?? 0} />}
      <small>{heavy ? text.onRequest : text.working}</small>
    </p>
  );
}

export const ageOf = (work: Work<unknown>) => (work.state === "done" ? "" : "outdated");
