import { translated } from "../api";

export const text = translated({
  report: ["Report", "Rapport"],
  contents: ["Contents", "Inhoud"],
  project: [(n: number) => `Whole project (${n})`, (n: number) => `Hele project (${n})`],
  calculation: ["This calculation", "Deze berekening"],
  form: ["Form", "Uitvoering"],
  full: ["Full", "Volledig"],
  short: ["Short", "Kort"],
  aboutFull: [
    "Input, national values, drawings, every step with its clause, checks and warnings, and a place to sign.",
    "Invoer, nationale waarden, tekeningen, elke stap met het artikel, toetsen en waarschuwingen, en ruimte om te tekenen.",
  ],
  aboutShort: [
    "Input, the main drawings, checks and warnings, and a place to sign. Without the steps.",
    "Invoer, de belangrijkste tekeningen, toetsen en waarschuwingen, en ruimte om te tekenen. Zonder de rekenstappen.",
  ],
  help: [
    "For a PDF, choose Print and save as PDF. The download is one HTML file that needs no network.",
    "Kies voor een pdf Afdrukken en sla op als pdf. De download is één HTML-bestand dat zonder netwerk werkt.",
  ],
  unnamed: [
    "The report takes its title and author from the project, where they are not both filled in yet.",
    "Het rapport neemt titel en auteur over van het project; daar zijn ze nog niet allebei ingevuld.",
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
