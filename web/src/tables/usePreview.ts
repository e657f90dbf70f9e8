import { useEffect, useMemo, useState } from "preact/hooks";
import { getAt, type Json, lang, reason } from "../api";
import { withMember } from "../common/json";
import { call, isAbort } from "../runtime";
import { recall, remember } from "./memory";
import type { Source } from "./source";
import type { Choices, Preview } from "./types";

interface Asked {
  source: Source | undefined;
  choices: Choices;
  /** `null` for all. */
  members: string[] | null;
  /** The layout that the choices belong to, once it is known. */
  layout?: string | null;
  /** The keys of the choices that come from an earlier table. */
  recalled: string[];
}

const afresh = (source: Source | undefined, choices: Choices = {}): Asked => ({
  source,
  choices,
  members: null,
  recalled: [],
});

function withoutChoices({ source, choices: { sheet }, layout }: Asked): Asked {
  return { ...afresh(source, sheet === undefined ? {} : { sheet }), layout };
}

/** Keeps the wheel's reading of a table in step with the user's choices. */
export function usePreview(source: Source | undefined, calculation: Json) {
  const [state, setAsked] = useState(() => afresh(source));
  const asked = useMemo(() => (state.source === source ? state : afresh(source)), [state, source]);
  const [done, setDone] = useState<{ asked: Asked; preview?: Preview; fault?: string }>();
  const [progress, setProgress] = useState<number>();

  useEffect(() => {
    const controller = new AbortController();
    const options = {
      signal: controller.signal,
      onProgress: (n: number, total: number) => setProgress(n / total),
    };
    const read = async (data: string) => {
      const { choices, members } = asked;
      const unloaded = withMember(
        calculation,
        "input",
        withMember(getAt(calculation, "input"), "loads", undefined),
      );
      const request = { data, calculation: unloaded, choices, members, lang: lang.value };
      const preview = await call<Preview>("tables.preview", request, options);
      if (controller.signal.aborted) return;
      const earlier = asked.layout === undefined ? recall(preview.layout) : {};
      const recalled = Object.keys(earlier);
      if (recalled.length)
        setAsked({ ...asked, choices: { ...earlier, ...choices }, layout: preview.layout, recalled });
      else setDone({ asked, preview });
    };
    setProgress(undefined);
    asked.source?.data.then(read).catch((error) => {
      if (isAbort(error) || controller.signal.aborted) return;
      // Remembered choices that the wheel refuses must not stand in the way of the table.
      if (asked.recalled.length) setAsked(withoutChoices(asked));
      else setDone({ asked, fault: reason(error) });
    });
    return () => controller.abort();
  }, [asked, lang.value]);

  const answer = done?.asked.source === source ? done : undefined;
  const layout = answer?.preview?.layout;

  return {
    ...asked,
    preview: answer?.preview,
    fault: answer?.fault,
    busy: !!source && answer?.asked !== asked,
    progress,
    choose(key: string, value: string) {
      if (key === "sheet") return setAsked(afresh(source, { sheet: value }));
      const choices = { ...asked.choices, [key]: value };
      if (key.startsWith("column.")) delete choices[key.replace("column.", "unit.")];
      const members = key.startsWith("column.") ? null : asked.members;
      setAsked({
        source,
        choices,
        members,
        layout,
        recalled: asked.recalled.filter((other) => other !== key),
      });
    },
    pick: (members: string[] | null) => setAsked({ ...asked, layout, members }),
    forget() {
      remember(layout ?? null, {});
      setAsked(withoutChoices(asked));
    },
  };
}

export type Reading = ReturnType<typeof usePreview>;
