import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Icon } from "./Icon";

interface Props {
  summary: ComponentChildren;
  /** Each turns it open when it becomes true; only the user closes it. */
  filled?: boolean;
  faulty?: boolean;
  class?: string;
  children: ComponentChildren;
}

/** Content under a heading that opens and closes it. */
export function Fold({ summary, filled = false, faulty = false, class: className = "", children }: Props) {
  const [open, setOpen] = useState(filled || faulty);
  useLayoutEffect(() => void (filled && setOpen(true)), [filled]);
  useLayoutEffect(() => void (faulty && setOpen(true)), [faulty]);
  return (
    <details class={`fold ${className}`} open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="next" />
        {summary}
      </summary>
      {children}
    </details>
  );
}
