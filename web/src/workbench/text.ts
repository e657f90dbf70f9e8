import { translated } from "../api";

export const text = translated({
  working: ["Calculating…", "Bezig met rekenen…"],
  stop: ["Stop", "Stoppen"],
  onRequest: ["This takes a while, so it runs on request.", "Dit duurt even en start daarom op verzoek."],

  makeItPass: ["Make it pass", "Laten voldoen"],
  search: ["Find changes that pass", "Wijzigingen zoeken die voldoen"],
  eachAlone: [
    "Each of these passes on its own, and was run as a whole calculation.",
    "Elk van deze wijzigingen voldoet op zichzelf en is volledig doorgerekend.",
  ],
  noneWorks: [
    "None of the single changes that were tried makes this calculation pass.",
    "Geen van de geprobeerde wijzigingen laat deze berekening op zichzelf voldoen.",
  ],
  firstSteps: [
    "These mend some of the checks, as a first step.",
    "Deze verhelpen een deel van de toetsen, als eerste stap.",
  ],
  stillFails: ["Still fails:", "Voldoet nog niet:"],
  apply: ["Apply", "Toepassen"],
  applied: [(what: string) => `Applied: ${what}.`, (what: string) => `Toegepast: ${what}.`],
  unity: ["Unity", "Unity check"],
  reserve: ["Reserve", "Reserve"],
  findFactor: ["Find the largest load factor", "Grootste belastingfactor zoeken"],
  noFactor: [
    "There is no load factor: no check follows an entered load.",
    "Er is geen belastingfactor: geen toets volgt een ingevoerde belasting.",
  ],
  passesUpTo: ["Passes up to", "Voldoet tot"],
  enteredLoads: ["the entered loads.", "de ingevoerde belastingen."],
  scaled: ["Scaled:", "Vermenigvuldigd:"],
  notScaled: [
    "Any own weight, wind or prestress that follows from other inputs is not scaled.",
    "Eigen gewicht, wind of voorspanning die uit andere invoer volgt, blijft gelijk.",
  ],

  compare: ["Compare editions", "Edities vergelijken"],
  check: ["Check", "Toets"],
  verdict: ["Verdict", "Oordeel"],
  refused: ["Refused", "Geweigerd"],
  chosen: ["chosen", "gekozen"],
  choose: ["Choose", "Kiezen"],
  notMade: ["not checked", "niet getoetst"],
  informative: ["for information", "ter informatie"],
  cells: [
    (from: string) => `Each cell has the unity and the resistance, with their difference from ${from}.`,
    (from: string) => `Elke cel geeft de unity check en de weerstand, met het verschil met ${from}.`,
  ],

  studies: ["Studies", "Studies"],
  study: ["Study", "Studie"],
  thisCalculation: ["This calculation", "Deze berekening"],
  orExample: [
    "Vary this calculation, or pick a ready study from the list.",
    "Varieer deze berekening, of kies een voorbeeldstudie uit de lijst.",
  ],
  mendFirst: [
    "Mend the input first: a study starts from a valid calculation.",
    "Verbeter eerst de invoer: een studie gaat uit van een geldige berekening.",
  ],
  vary: ["Vary", "Varieer"],
  from: ["From", "Van"],
  to: ["To", "Tot"],
  points: ["Points", "Punten"],
  show: ["Show", "Toon"],
  editions: ["Editions", "Edities"],
  draw: ["Draw the study", "Studie tekenen"],
  baseCase: ["Base case", "Basisgeval"],
  reset: ["Restore the example", "Voorbeeld herstellen"],
  gaps: ["Gaps in the curves", "Gaten in de lijnen"],
  data: ["The data", "De gegevens"],
  csv: ["Download CSV", "CSV downloaden"],
});
