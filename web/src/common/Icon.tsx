const PATHS = {
  add: "M10 4v12M4 10h12",
  close: "M5 5l10 10M15 5L5 15",
  pass: "M4 10.5l4 4 8-9",
  warning: "M10 3l8 14H2zM10 8v4.5M10 14.5v.2",
  info: "M10 2.5a7.5 7.5 0 100 15 7.5 7.5 0 000-15M10 9v5M10 6.3v.2",
  equals: "M5 8h10M5 12h10",
  waiting: "M5 10h.2M10 10h.2M15 10h.2",
  up: "M10 16V4M5 9l5-5 5 5",
  down: "M10 4v12M5 11l5 5 5-5",
  previous: "M12 5l-5 5 5 5",
  next: "M8 5l5 5-5 5",
  undo: "M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9",
  redo: "M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3",
  copy: "M7 7h10v10H7zM4 13H3V3h10v1",
  delete: "M3 6h14M8 6V3h4v3M5 6l1 11h8l1-11",
  projects: "M2.5 4.5h5l2 2h8v9.5h-15z",
  upload: "M10 13V3M6 7l4-4 4 4M3 13v4h14v-4",
  download: "M10 3v10M6 9l4 4 4-4M3 13v4h14v-4",
  link: "M8.5 11.5l3-3M9 6l1.5-1.5a3.5 3.5 0 015 5L14 11M11 14l-1.5 1.5a3.5 3.5 0 01-5-5L6 9",
  document: "M5 2.5h7l3.5 3.5v11.5H5zM8 10h4.5M8 13.5h4.5",
  edit: "M3 17l1-4 9.5-9.5 3 3L7 16zM11.5 5.5l3 3",
  send: "M3 10h13M11 5l5 5-5 5",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface ButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
  disabled?: boolean;
}

/** A button that shows only its icon. */
export function IconButton({ icon, label, onClick, disabled }: ButtonProps) {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...{ onClick, disabled }}>
      <Icon name={icon} />
    </button>
  );
}

/** A quiet button with an icon and a word. */
export function ToolButton({ icon, label, onClick, disabled }: ButtonProps) {
  return (
    <button type="button" class="button quiet" {...{ onClick, disabled }}>
      <Icon name={icon} />
      {label}
    </button>
  );
}
