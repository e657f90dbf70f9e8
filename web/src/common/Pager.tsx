import { IconButton } from "./Icon";
import { translated } from "./language";
import { showCount } from "./numbers";

const text = translated({
  previous: ["Previous rows", "Vorige rijen"],
  next: ["Next rows", "Volgende rijen"],
  page: ["Page", "Pagina"],
  of: ["of", "van"],
});

interface Props {
  /** From 0. */
  page: number;
  size: number;
  count: number;
  onPage: (page: number) => void;
}

/** Steps through a long list; nothing for a list that fits on one page. */
export function Pager({ page, size, count, onPage }: Props) {
  const pages = Math.ceil(count / size);
  if (pages <= 1) return null;
  const jump = (wanted: number) => wanted >= 1 && onPage(Math.min(pages, Math.floor(wanted)) - 1);
  return (
    <div class="pager">
      <span>
        {showCount(page * size + 1)}–{showCount(Math.min(count, (page + 1) * size))} {text.of}{" "}
        {showCount(count)}
      </span>
      <IconButton icon="previous" label={text.previous} disabled={!page} onClick={() => onPage(page - 1)} />
      <input
        aria-label={text.page}
        title={text.page}
        inputMode="numeric"
        value={page + 1}
        onInput={(event) => jump(Number(event.currentTarget.value))}
      />
      <IconButton
        icon="next"
        label={text.next}
        disabled={page >= pages - 1}
        onClick={() => onPage(page + 1)}
      />
    </div>
  );
}
