// The page's policy allows no frames, and a new window may be blocked. So the report is printed from the
// page itself, in a shadow tree that keeps the page's styles out.
import { render } from "preact";
import { type Html, Markup } from "../api";

export interface Printable {
  title: string;
  html: Html;
  page_style: string;
}

/** Makes the report all that the page prints, until the returned function is called. */
export function stage(report: Printable): () => void {
  const host = Object.assign(document.createElement("div"), { className: "printed" });
  host.dataset.testid = "printed";
  const pages = Object.assign(document.createElement("style"), { textContent: report.page_style });
  render(<Markup html={report.html} />, host.attachShadow({ mode: "open" }));
  document.head.append(pages);
  document.body.append(host);
  // A browser names the PDF after the title.
  const { title } = document;
  document.title = report.title;
  return () => {
    host.remove();
    pages.remove();
    document.title = title;
  };
}
