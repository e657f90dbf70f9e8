import { useEffect, useState } from "preact/hooks";
import { buildId, licencesUrl, singleFileUrl, version } from "./assets";
import { applyUpdate, offlineReady, updateAvailable } from "./offline";
import { retry } from "./python";
import { start } from "./status";
import { type Lang, TEXT } from "./text";
import "./components.css";

interface Props {
  lang: Lang;
}

/** The progress bar while Python starts, the reason and a retry if it fails, and nothing once it runs. */
export function StartStatus({ lang }: Props) {
  const text = TEXT[lang];
  const now = start.value;
  if (now.state === "ready") return null;
  if (now.state === "loading") {
    return (
      <label class="runtime-bar" data-testid="start" data-state="loading">
        <span>{text[now.phase]}…</span>
        <progress value={now.fraction} />
        <span class="runtime-percent">{Math.round(100 * now.fraction)}%</span>
      </label>
    );
  }
  return (
    <div class="runtime-bar" role="alert" data-testid="start" data-state="failed" data-cause={now.cause}>
      <span class="runtime-message">
        <strong>{text[now.cause]}</strong> {text.inputKept}
        {now.detail && <small>{now.detail}</small>}
      </span>
      <button type="button" onClick={retry}>
        {text.retry}
      </button>
    </div>
  );
}

/** Offers a downloaded version. `store` keeps the input across the reload, and says whether it could. */
export function UpdateOffer({ lang, store }: Props & { store: () => boolean | Promise<boolean> }) {
  const text = TEXT[lang];
  const [step, setStep] = useState<"offered" | "notStored" | "postponed">("offered");
  if (!updateAvailable.value || step === "postponed") return null;
  const switchOver = async () => {
    if ((await store()) || step === "notStored") applyUpdate();
    else setStep("notStored");
  };
  return (
    <div class="runtime-bar" role="status" data-testid="update">
      <span class="runtime-message">
        {step === "offered" ? `${text.update} ${text.inputKept}` : text.notStored}
      </span>
      <button type="button" onClick={switchOver}>
        {step === "offered" ? text.switchNow : text.switchAnyway}
      </button>
      <button type="button" class="runtime-quiet" onClick={() => setStep("postponed")}>
        {text.later}
      </button>
    </div>
  );
}

export function OfflineStatus({ lang }: Props) {
  return (
    <span role="status" data-testid="offline" data-ready={String(offlineReady.value)}>
      {offlineReady.value && TEXT[lang].offlineReady}
    </span>
  );
}

/** The version, the single file, the licences and the offline status, on one line for the page's footer. */
export function AppFooter({ lang }: Props) {
  const text = TEXT[lang];
  const [licences, setLicences] = useState<string>();
  useEffect(() => {
    licencesUrl().then(setLicences, () => {});
  }, []);
  return (
    <div class="runtime-footer">
      <span data-testid="version" data-build={buildId}>
        {text.version} {version} ({buildId.slice(0, 7)})
      </span>
      {singleFileUrl && (
        <a href={singleFileUrl} download title={text.singleFileHelp}>
          {text.singleFile}
        </a>
      )}
      <a href={licences} target="_blank" rel="noreferrer">
        {text.licences}
      </a>
      <OfflineStatus lang={lang} />
    </div>
  );
}
