import { useState } from "preact/hooks";
import { Fold, Pager, showCount } from "../api";
import { text } from "./text";
import type { Preview } from "./types";

const PAGE_SIZE = 48;

interface Props {
  all: Preview["members"];
  /** `null` for all. */
  picked: string[] | null;
  onPick: (members: string[] | null) => void;
}

export function Members({ all, picked, onPick }: Props) {
  const [search, setSearch] = useState("");
  const [wanted, setPage] = useState(0);
  const chosen = new Set(picked ?? all.map(({ name }) => name));
  const found = all.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const page = wanted * PAGE_SIZE < found.length ? wanted : 0;
  const toggle = (name: string) =>
    onPick(chosen.has(name) ? [...chosen].filter((other) => other !== name) : [...chosen, name]);
  const summary = (
    <h3>
      {text.members} <span class="unit">{text.picked(chosen.size, all.length)}</span>
    </h3>
  );
  return (
    <Fold summary={summary} filled={all.length <= 12}>
      <div class="table-tools">
        {all.length > 12 && (
          <input
            type="search"
            aria-label={text.findMember}
            placeholder={text.findMember}
            value={search}
            onInput={(event) => setSearch(event.currentTarget.value)}
          />
        )}
        <button type="button" class="link" onClick={() => onPick(null)}>
          {text.all}
        </button>
        <button type="button" class="link" onClick={() => onPick([])}>
          {text.none}
        </button>
        {search.trim() && (
          <button type="button" class="link" onClick={() => onPick(found.map(({ name }) => name))}>
            {text.onlyFound}
          </button>
        )}
      </div>
      <div class="table-members">
        {found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE).map(({ name, count }) => (
          <label key={name}>
            <input type="checkbox" checked={chosen.has(name)} onChange={() => toggle(name)} />
            <span>
              {name} <span class="unit">({showCount(count)})</span>
            </span>
          </label>
        ))}
      </div>
      <Pager page={page} size={PAGE_SIZE} count={found.length} onPage={setPage} />
    </Fold>
  );
}
