import { translated } from "../api";

export const text = translated({
  title: ["Verification", "Verificatie"],
  view: ["Part of the verification", "Onderdeel van de verificatie"],
  cases: ["Reference cases", "Referentiegevallen"],
  errors: ["Errors in the sources", "Fouten in de bronnen"],
  unconfirmed: ["Not confirmed", "Niet bevestigd"],
  calculator: ["Calculator", "Berekening"],
  all: ["All calculators", "Alle berekeningen"],
  loading: ["Loading…", "Laden…"],
  running: [
    "Running the reference cases on this device…",
    "De referentiegevallen worden op dit apparaat berekend…",
  ],
  fault: ["The verification could not run:", "De verificatie kon niet worden uitgevoerd:"],
  again: ["Run again", "Opnieuw uitvoeren"],
  total: [
    (held: number, all: number) => (held === all ? `All ${all} cases hold` : `${held} of ${all} cases hold`),
    (held: number, all: number) =>
      held === all ? `Alle ${all} gevallen kloppen` : `${held} van de ${all} gevallen kloppen`,
  ],
  ranHere: [
    (figures: string, version: string) =>
      `${figures} figures, computed on this device by betoncheck ${version}.`,
    (figures: string, version: string) =>
      `${figures} getallen, op dit apparaat berekend door betoncheck ${version}.`,
  ],
  byScripts: ["by model-written scripts", "met scripts van een taalmodel"],
  meaning: [
    "A case holds when each of our figures is within its tolerance, also where the structure itself fails.",
    "Een geval klopt als al onze getallen binnen hun tolerantie liggen, ook als de constructie zelf niet voldoet.",
  ],
  share: [
    (held: number, all: number) => `${held} of ${all} hold`,
    (held: number, all: number) => `${held} van ${all} kloppen`,
  ],
  failing: ["Cases that differ", "Gevallen die afwijken"],
  doNotRely: [
    "Do not rely on this version for these calculations.",
    "Vertrouw voor deze berekeningen niet op deze versie.",
  ],
  holds: ["Holds", "Klopt"],
  differs: ["Differs", "Wijkt af"],
  unfold: ["Show every figure", "Alle getallen tonen"],
  open: ["Open as a calculation", "Openen als berekening"],
  noCases: ["None for this calculator.", "Geen voor deze berekening."],
  noErrors: ["None is known for this calculator.", "Voor deze berekening zijn er geen bekend."],
});
