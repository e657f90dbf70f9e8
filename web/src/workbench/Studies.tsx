import { signal } from "@preact/signals";
import { answer, calculatorOf, current, Markup, nameOf, showNumber } from "../api";
import { NumberBox, numberIn, type Range, RangeControls, resolve, Select } from "./controls";
import { PlotView } from "./PlotView";
import { text } from "./text";
import type { Example, Option, Plot, Study, StudyOptions } from "./types";
import { Fault, settled, useAnswer, useWork } from "./useWork";

interface Choice {
  range?: Range;
  output?: string;
  hidden?: string[];
  settings?: Record<string, string>;
  example?: string;
}

/** What was chosen for each calculation and each ready study, so that it outlasts a look at another tab. */
const choices = signal<Record<string, Choice>>({});

function choiceFor(key: string): [Choice, (change: Choice) => void] {
  const choose = (change: Choice) => {
    choices.value = { ...choices.peek(), [key]: { ...choices.peek()[key], ...change } };
  };
  return [choices.value[key] ?? {}, choose];
}

interface EditionsProps {
  editions: Option[];
  hidden: string[];
  onChange(hidden: string[]): void;
}

function Editions({ editions, hidden, onChange }: EditionsProps) {
  if (editions.length < 2) return null;
  const toggle = (code: string) =>
    onChange(hidden.includes(code) ? hidden.filter((other) => other !== code) : [...hidden, code]);
  return (
    <fieldset class="study-control editions">
      <legend>{text.editions}</legend>
      {editions.map(({ value, label }) => (
        <label key={value}>
          <input
            type="checkbox"
            checked={!hidden.includes(value)}
            disabled={!hidden.includes(value) && hidden.length === editions.length - 1}
            onChange={() => toggle(value)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}

function OwnStudy({ id }: { id: string }) {
  const [{ range = {}, output = "unity", hidden = [] }, choose] = choiceFor(id);
  const refused = !!answer.value?.result.errors;
  const calculation = refused ? undefined : settled();
  const options = useAnswer<StudyOptions>(
    "workbench.study_options",
    calculation ? { calculation } : undefined,
    calculation,
  );
  const { variables = [], editions = [] } = options.value ?? {};
  const axis = resolve(range, variables);
  const codes = editions.map(({ value }) => value).filter((code) => !hidden.includes(code));
  const asked = options.fresh && axis ? calculation : undefined;
  const work = useWork<Study>("workbench.study", asked, { varied: axis?.varied, codes, output });
  const outputs = work.value?.outputs ?? [];
  return (
    <>
      <Fault message={refused ? text.mendFirst : options.fault} />
      {axis && (
        <div class="study-controls">
          <RangeControls axis={axis} variables={variables} onChange={(range) => choose({ range })} />
          {work.value && (
            <Select
              label={text.show}
              name="show"
              value={outputs.some(({ value }) => value === output) ? output : work.value.output}
              options={outputs}
              onChange={(output) => choose({ output })}
            />
          )}
          <Editions editions={editions} hidden={hidden} onChange={(hidden) => choose({ hidden })} />
        </div>
      )}
      {(!refused || work.value) && (
        <PlotView
          work={work}
          name={`${nameOf(current.value?.calculation ?? null)} - ${axis?.variable.label}`}
        />
      )}
    </>
  );
}

function ReadyStudy({ kind, example }: { kind: string; example: Example }) {
  const [{ range = {}, settings = {} }, choose] = choiceFor(`${kind}.${example.key}`);
  const axis = resolve(range, example.variables, example.varied);
  const values = Object.fromEntries(Object.entries(settings).map(([path, typed]) => [path, numberIn(typed)]));
  const work = useWork<Plot>("workbench.example", null, {
    kind,
    key: example.key,
    settings: values,
    varied: axis?.varied,
  });
  const control = (name: string, label: string, usual: string) => ({
    label,
    name,
    value: settings[name] ?? usual,
    onChange: (value: string) => choose({ settings: { ...settings, [name]: value } }),
  });
  return (
    <>
      <Markup class="caption" html={example.caption} />
      <div class="study-controls">
        {axis && (
          <RangeControls axis={axis} variables={example.variables} onChange={(range) => choose({ range })} />
        )}
      </div>
      <PlotView work={work} name={example.title} />
      <fieldset class="part">
        <legend>
          <h4>{text.baseCase}</h4>
        </legend>
        <div class="study-controls settings">
          {example.variables.map((one) => (
            <NumberBox
              key={one.path}
              {...control(one.path, one.label, showNumber(one.present ?? ""))}
              of={one}
            />
          ))}
          {example.choices.map(({ path, label, present, options }) => (
            <Select key={path} {...control(path, label, present)} options={options} />
          ))}
        </div>
      </fieldset>
      <button type="button" class="button part" onClick={() => choose({ range: {}, settings: {} })}>
        {text.reset}
      </button>
    </>
  );
}

export function Studies() {
  const kind = calculatorOf(current.value?.calculation)?.kind ?? "";
  const id = `${current.value?.id}:${kind}`;
  const [{ example: key = "" }, choose] = choiceFor(id);
  const { value: examples = [], fault } = useAnswer<Example[]>("workbench.examples", { kind }, kind);
  const example = examples.find((one) => one.key === key);
  const options = examples.map(({ key, title, group }) => ({ value: key, label: title, group }));
  return (
    <div class="part" data-testid="studies">
      <h3 class="visually-hidden">{text.studies}</h3>
      <Fault message={fault} />
      {examples.length > 0 && (
        <>
          <Select
            label={text.study}
            name="study"
            value={key}
            options={[{ value: "", label: text.thisCalculation }, ...options]}
            onChange={(example) => choose({ example })}
          />
          {!example && <p class="caption">{text.orExample}</p>}
        </>
      )}
      {example ? <ReadyStudy key={key} kind={kind} example={example} /> : !key && <OwnStudy id={id} />}
    </div>
  );
}
