import { type Field, Fold } from "../api";
import { Members } from "./Members";
import { Messages } from "./Messages";
import { Rows } from "./Rows";
import { text } from "./text";
import type { Preview, Setting } from "./types";
import type { Reading } from "./usePreview";

interface Props {
  preview: Preview;
  reading: Reading;
}

/** What needs attention comes first, then the choices, and then the loads that follow from them. */
export function PreviewView({ preview, reading, fields }: Props & { fields: Field[] }) {
  const settings = Object.entries(preview.settings);
  const questions = settings.flatMap(([, setting]) => setting.question ?? []);
  const general = settings.filter(([key]) => !key.includes("."));
  return (
    <div class="table-preview" data-testid="table-preview" aria-busy={reading.busy}>
      <Recalled preview={preview} reading={reading} />
      <Messages title={text.questions} messages={questions} testid="table-questions" />
      <Messages title={text.faults} messages={preview.faults} testid="table-faults" />
      <Messages messages={preview.warnings} testid="table-warnings" />
      <div class="table-settings">
        {general.map(([key, setting]) => (
          // biome-ignore lint/a11y/noLabelWithoutControl: Choice is a select
          <label key={key}>
            <span>{setting.label}</span>
            <Choice name={key} setting={setting} reading={reading} />
          </label>
        ))}
      </div>
      {preview.columns.length > 0 && <Columns preview={preview} reading={reading} />}
      {preview.members.length > 1 && (
        <Members all={preview.members} picked={reading.members} onPick={reading.pick} />
      )}
      {preview.count > 0 && <Rows preview={preview} fields={fields} />}
    </div>
  );
}

function Recalled({ preview, reading }: Props) {
  const used = reading.recalled.flatMap((key) => {
    const setting = preview.settings[key];
    const option = setting?.options.find(({ value }) => value === setting.value);
    return setting && option ? `${setting.label}: ${option.label}` : [];
  });
  if (!used.length) return null;
  return (
    <p class="table-recalled" data-testid="table-recalled">
      {text.remembered} <b>{used.join("; ")}.</b>{" "}
      <button type="button" class="link" onClick={reading.forget}>
        {text.forget}
      </button>
    </p>
  );
}

interface ChoiceProps {
  name: string;
  setting: Setting | undefined;
  reading: Reading;
  label?: string;
}

function Choice({ name, setting, reading, label }: ChoiceProps) {
  if (!setting) return null;
  const value = (reading.busy ? reading.choices[name] : undefined) ?? setting.value ?? "";
  return (
    <select
      data-choice={name}
      aria-label={label}
      aria-invalid={!!setting.question}
      value={value}
      onChange={(event) => reading.choose(name, event.currentTarget.value)}
    >
      {!value && (
        <option value="" disabled>
          {name.startsWith("unit.") ? "?" : text.choose}
        </option>
      )}
      {setting.options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

function Columns({ preview: { columns, settings }, reading }: Props) {
  const choice = (name: string, label: string) => (
    <Choice {...{ name, label, reading }} setting={settings[name]} />
  );
  const asks = Object.entries(settings).some(([key, setting]) => key.includes(".") && setting.question);
  return (
    <Fold summary={<h3>{text.columns}</h3>} filled={innerWidth > 600} faulty={asks}>
      <ul class="table-columns">
        {columns.map(({ letter, heading, samples }) => (
          <li key={letter}>
            <p title={heading}>
              <span class="tag">{letter}</span> <b>{heading}</b>
            </p>
            <p class="caption" title={samples.join("\n")}>
              {samples.join(" | ")}
            </p>
            {choice(`column.${letter}`, text.holds(letter))}
            {choice(`unit.${letter}`, text.unitOf(letter))}
          </li>
        ))}
      </ul>
    </Fold>
  );
}
