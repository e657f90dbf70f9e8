export type Lang = "en" | "nl";

const en = {
  download: "Downloading the calculation engine",
  python: "Starting the calculation engine",
  unsupported:
    "This browser cannot run the calculations. They need WebAssembly: use a current browser, or allow WebAssembly in its security settings.",
  missing: "A part of betoncheck could not be loaded. Check your connection, or reload the page.",
  damaged: "A part of betoncheck is damaged. If this stays so, get a new copy or tell whoever hosts it.",
  hung: "The calculation engine stopped responding.",
  crashed: "The calculation engine stopped unexpectedly.",
  inputKept: "Your input is kept.",
  retry: "Try again",
  offlineReady: "Ready for offline use",
  update: "A new version is ready.",
  switchNow: "Switch now",
  later: "Later",
  notStored: "This browser could not store your input. Save your project to a file before you switch.",
  switchAnyway: "Switch anyway",
  version: "Version",
  singleFile: "Download as one file",
  singleFileHelp: "The whole app in one HTML file, which runs without a network",
  licences: "Licences",
};

const nl: typeof en = {
  download: "Rekenkern downloaden",
  python: "Rekenkern starten",
  unsupported:
    "Deze browser kan de berekeningen niet uitvoeren. Daarvoor is WebAssembly nodig: gebruik een recente browser of sta WebAssembly toe in de beveiligingsinstellingen.",
  missing:
    "Een onderdeel van betoncheck kon niet worden geladen. Controleer de verbinding of laad de pagina opnieuw.",
  damaged:
    "Een onderdeel van betoncheck is beschadigd. Blijft dat zo, haal dan een nieuwe kopie of meld het bij de beheerder van de site.",
  hung: "De rekenkern reageert niet meer.",
  crashed: "De rekenkern is onverwacht gestopt.",
  inputKept: "De invoer blijft bewaard.",
  retry: "Opnieuw proberen",
  offlineReady: "Klaar voor offline gebruik",
  update: "Er staat een nieuwe versie klaar.",
  switchNow: "Nu overstappen",
  later: "Later",
  notStored: "Deze browser kon de invoer niet bewaren. Sla het project eerst op als bestand.",
  switchAnyway: "Toch overstappen",
  version: "Versie",
  singleFile: "Downloaden als één bestand",
  singleFileHelp: "De hele app in één HTML-bestand, dat zonder netwerk werkt",
  licences: "Licenties",
};

export const TEXT = { en, nl };
