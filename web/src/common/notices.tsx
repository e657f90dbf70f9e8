import { signal } from "@preact/signals";
import { Icon, IconButton } from "./Icon";
import { translated } from "./language";

const SHOWN_MS = 7000;
const text = translated({ dismiss: ["Dismiss", "Sluiten"] });

interface Notice {
  message: string;
  /** A problem stays until it is dismissed. */
  problem?: boolean;
  action?: { label: string; run: () => void };
}

const notices = signal<Notice[]>([]);

function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

/** Tells the user something in plain text, without stopping their work. */
export function notify(message: string, options: Omit<Notice, "message"> = {}): void {
  const notice = { message, ...options };
  const kept = notices.peek().filter((other) => other.problem && other.message !== message);
  notices.value = [...kept.slice(-2), notice];
  if (!notice.problem) setTimeout(dismiss, SHOWN_MS, notice);
}

export function reason(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function Notices() {
  return (
    <div class="notices" role="status">
      {notices.value.map((notice) => (
        <div key={notice} class="notice" data-testid="notice" role={notice.problem ? "alert" : undefined}>
          <Icon name={notice.problem ? "warning" : "info"} />
          <span>{notice.message}</span>
          {notice.action && (
            <button
              type="button"
              class="button"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <IconButton icon="close" label={text.dismiss} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
