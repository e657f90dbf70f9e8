import { useErrorBoundary } from "preact/hooks";
import logo from "../../public/icon.svg";
import { catalogue } from "../catalogue";
import { chooseLanguage, lang, translated } from "../common/language";
import { Notices, reason } from "../common/notices";
import { CalculationForm } from "../form/CalculationForm";
import { EmptyProject, ProjectPanel } from "../project/ProjectPanel";
import { DropZone, History, ProjectTools, StorageWarning } from "../project/ProjectTools";
import { flush, openId } from "../project/session";
import { current, type Entry } from "../project/store";
import { ReportButton } from "../report";
import { Result } from "../result/Result";
import { Verdict } from "../result/Verdict";
import { AppFooter, StartStatus, UpdateOffer } from "../runtime";
import { VerificationButton } from "../verification";
import "./shell.css";

const text = translated({
  tagline: ["Concrete to Eurocode 2", "Beton volgens Eurocode 2"],
  language: ["Language", "Taal"],
  skip: ["Skip to the input", "Naar de invoer"],
  responsible: [
    "betoncheck is an aid. The engineer who uses it stays responsible for the design, and for checking the input and the result.",
    "betoncheck is een hulpmiddel. De constructeur die het gebruikt, blijft verantwoordelijk voor het ontwerp en voor de controle van invoer en resultaat.",
  ],
  fault: [
    "This calculation could not be shown. That is a fault in betoncheck; your input is kept.",
    "Deze berekening kon niet worden getoond. Dat is een fout in betoncheck; uw invoer blijft bewaard.",
  ],
  retry: ["Try again", "Opnieuw proberen"],
});

function Header({ ready }: { ready: boolean }) {
  return (
    <header class="header">
      <button type="button" class="button skip" onClick={() => document.getElementById("main")?.focus()}>
        {text.skip}
      </button>
      <h1>
        <img src={logo} alt="" />
        betoncheck <small>{text.tagline}</small>
      </h1>
      <div class="tools">
        {ready && (
          <>
            <ProjectTools />
            <ReportButton />
            <VerificationButton />
          </>
        )}
      </div>
      <div class="header-end">
        <History />
        <select
          name="lang"
          aria-label={text.language}
          value={lang.value}
          onChange={(event) => chooseLanguage(event.currentTarget.value === "nl" ? "nl" : "en")}
        >
          <option value="en" lang="en">
            English
          </option>
          <option value="nl" lang="nl">
            Nederlands
          </option>
        </select>
      </div>
    </header>
  );
}

function Footer() {
  return (
    <div class="footer">
      <p>{text.responsible}</p>
      <AppFooter lang={lang.value} />
    </div>
  );
}

function Workspace({ entry }: { entry: Entry }) {
  const [fault, retry] = useErrorBoundary((error) => console.error(error));
  if (fault) {
    return (
      <div class="empty-project" role="alert">
        <p>
          {text.fault} ({reason(fault)})
        </p>
        <button type="button" class="button" onClick={retry}>
          {text.retry}
        </button>
      </div>
    );
  }
  return (
    <>
      <Verdict />
      <CalculationForm calculation={entry.calculation} />
      <Result footer={<Footer />} />
    </>
  );
}

function Main() {
  const entry = current.value;
  return (
    <main id="main" class="main" tabIndex={-1}>
      {entry ? <Workspace key={entry.id} entry={entry} /> : <EmptyProject footer={<Footer />} />}
    </main>
  );
}

export function App() {
  const ready = !!catalogue.value && !!openId.value;
  return (
    <div class="app">
      <Header ready={ready} />
      <div class="bars">
        <StartStatus lang={lang.value} />
        <UpdateOffer lang={lang.value} store={flush} />
        <StorageWarning />
      </div>
      {ready && <ProjectPanel />}
      {ready && <Main />}
      <Notices />
      <DropZone />
    </div>
  );
}
