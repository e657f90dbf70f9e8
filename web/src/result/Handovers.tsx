import { useState } from "preact/hooks";
import { calculatorOf } from "../catalogue";
import type { Calculator } from "../catalogue/types";
import { Dialog } from "../common/Dialog";
import { Icon } from "../common/Icon";
import { type JsonObject, member } from "../common/json";
import { Markup, plain } from "../common/Markup";
import { notify, reason } from "../common/notices";
import { freeName, nameOf } from "../project/names";
import { addCalculations, type Entry, edit, project, withInputs } from "../project/store";
import { call } from "../runtime";
import { answer, upToDate } from "./answer";
import { text } from "./text";
import type { Handover } from "./types";

/** Applies the handover to an entry, or else to a new calculation under the sender's edition and annex. */
async function send(index: number, calculator: Calculator, target?: Entry): Promise<void> {
  const { calculation = null, lang } = answer.peek()?.request ?? {};
  const inputs = await call<JsonObject>("calculation.handover", { calculation, index, lang });
  const filled = calculator.form.fields.filter(({ key }) => (inputs[key] ?? null) !== null);
  const replaced = text.replaced(filled.map(({ label }) => plain(label)).join(", "));
  if (target) {
    edit((existing) => withInputs(existing, inputs), undefined, target.id);
    notify(replaced);
    return;
  }
  const example = withInputs(calculator.examples[0] ?? { kind: calculator.kind }, inputs);
  const chosen = member(calculation, "code");
  const code = calculator.codes.find((each) => each === chosen) ?? example.code ?? "ec2-2004";
  const name = freeName({ name: `${calculator.title}: ${nameOf(calculation)} (${text.partlyExample})` });
  addCalculations([{ ...example, name, code, annex: member(calculation, "annex") ?? "EN" }]);
  notify(`${replaced} ${text.restIsExample}`, { problem: true });
}

function HandoverButton({ handover, index }: { handover: Handover; index: number }) {
  const [open, setOpen] = useState(false);
  const calculator = calculatorOf({ kind: handover.kind });
  if (!calculator) return null;
  const targets = project.value.entries.filter(
    (entry) => member(entry.calculation, "kind") === handover.kind,
  );
  const sendTo = (target?: Entry) => {
    setOpen(false);
    send(index, calculator, target).catch((error) => notify(reason(error), { problem: true }));
  };
  return (
    <>
      <button
        type="button"
        class="button"
        disabled={!upToDate.value}
        onClick={targets.length ? () => setOpen(true) : () => sendTo()}
      >
        <Icon name="send" />
        <Markup html={handover.label} />
      </button>
      {open && (
        <Dialog title={plain(handover.label)} onClose={() => setOpen(false)}>
          <p>{text.sendToExisting}</p>
          <div class="button-row">
            {targets.map((entry) => (
              <button key={entry.id} type="button" class="button" onClick={() => sendTo(entry)}>
                {nameOf(entry.calculation)}
              </button>
            ))}
          </div>
          <p>{text.sendToNew}</p>
          <div class="button-row">
            <button type="button" class="button primary" onClick={() => sendTo()}>
              {text.newOfKind(calculator.title)}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}

export function Handovers({ handovers }: { handovers: Handover[] }) {
  if (!handovers.length) return null;
  return (
    <div class="part button-row" data-testid="handovers">
      {handovers.map((handover, index) => (
        <HandoverButton key={index} handover={handover} index={index} />
      ))}
    </div>
  );
}
