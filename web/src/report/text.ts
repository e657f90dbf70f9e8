import { translated } from "../api";

export const text = translated({
  report: ["Report", "Rapport"],
  contents: ["Contents", "Inhoud"],
  project: [(n: number) => `Whole project (${n})`, (n: number) => `Hele project (${n})`],
  calculation: ["This calculation", "Deze berekening"],
  form: ["Detail", "Omvang"],
  full: ["Full", "Volledig"],
  short: ["Short", "Kort"],
  aboutFull: [
    "Input, national values, drawings, every step with its clause, checks and warnings, and a place to sign.",
    "Invoer, nationale waarden, tekeningen, elke stap met het artikel, toetsen en waarschuwingen, en ruimte om te ondertekenen.",
  ],
  aboutShort: [
    "Input, the main drawings, checks and warnings, and a place to sign. Without the steps.",
    "Invoer, de belangrijkste tekeningen, toetsen en waarschuwingen, en ruimte om te ondertekenen. Zonder de rekenstappen.",
  ],
  help: [
    "For a PDF, choose Print and save as PDF. The download is one HTML file that needs no network.",
    "Voor een pdf: kies Afdrukken en sla op als pdf. De download is één HTML-bestand dat zonder netwerk werkt.",
  ],
  unnamed: [
    "The project still lacks a title or an author. Both appear on the report's first page.",
    "Het project mist nog een titel of opsteller. Beide staan op de eerste pagina van het rapport.",
  ],
  print: ["Print", "Afdrukken"],
  download: ["Download", "Downloaden"],
  cancel: ["Cancel", "Afbreken"],
  working: ["Writing the report…", "Het rapport wordt gemaakt…"],
  downloaded: ["The report is downloaded.", "Het rapport is gedownload."],
  printed: ["The report is ready to print.", "Het rapport staat klaar om af te drukken."],
  cancelled: ["Cancelled.", "Afgebroken."],
  failed: [
    (why: string) => `The report could not be made: ${why}`,
    (why: string) => `Het rapport kon niet worden gemaakt: ${why}`,
  ],
});
