import { useEffect, useState } from "preact/hooks";
import { Dialog } from "../common/Dialog";
import { shareLink } from "./opening";
import { text } from "./text";

/** In characters: what mail programs may cut off, and what browsers do not open. */
const LONG = 8000;
const TOO_LONG = 2_000_000;

export function ShareDialog({ onClose }: { onClose: () => void }) {
  const [link, setLink] = useState("");
  const [outcome, setOutcome] = useState<"copied" | "copyByHand">();
  const usable = link.length < TOO_LONG;
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("copied");
    } catch {
      setOutcome("copyByHand");
    }
  };
  useEffect(() => void shareLink().then(setLink), []);
  useEffect(() => void (link && usable && copy()), [link]);
  return (
    <Dialog title={text.shareTitle} onClose={onClose}>
      <p>{usable ? text.shareHelp : text.tooLongLink}</p>
      {usable && (
        <div class="share">
          <input
            readOnly
            aria-label={text.link}
            value={link}
            onFocus={(event) => event.currentTarget.select()}
          />
          <button type="button" class="button primary" onClick={copy}>
            {text.copy}
          </button>
        </div>
      )}
      <p role="status">{outcome && text[outcome]}</p>
      {usable && link.length > LONG && <p class="caption">{text.longLink}</p>}
      {location.protocol === "file:" && <p class="caption">{text.localLink}</p>}
    </Dialog>
  );
}
