/** HTML from the wheel, in which all that a user typed is escaped. No other string may be cast to this. */
export type Html = string & { readonly fromTheWheel: true };

/** The only place where the page sets HTML. */
export function Markup({ html, class: className }: { html: Html | null | undefined; class?: string }) {
  return html ? <span class={className} dangerouslySetInnerHTML={{ __html: html }} /> : null;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };

/** Markup as text, for attributes and options. */
export function plain(html: Html | null | undefined): string {
  return (html ?? "").replace(/<[^>]*>/g, "").replace(/&([#\w]+);/g, (all, name) => ENTITIES[name] ?? all);
}
