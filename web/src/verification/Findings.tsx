import { type Html, Markup } from "../api";
import { Cells, Headings } from "./stacked";
import { text } from "./text";
import type { Findings } from "./types";

interface Props {
  findings: Findings;
  /** The calculator that is shown; "" for all. */
  kind: string;
}

function chosen({ findings, kind }: Props) {
  return findings.topics.filter((topic) => !kind || [kind, "common"].includes(topic.kind));
}

export function SourceErrors(props: Props) {
  const { about_errors, columns } = props.findings;
  const topics = chosen(props).filter(({ errors }) => errors.length > 0);
  return (
    <>
      <p class="verification-about">{about_errors}</p>
      {topics.length === 0 && <p>{text.noErrors}</p>}
      {topics.map(({ kind, title, errors }) => (
        <section key={kind} class="part" data-topic={kind}>
          <h3>{title}</h3>
          {errors.map(({ source, rows }) => (
            <ErrorTable key={source} {...{ source, rows, columns }} />
          ))}
        </section>
      ))}
    </>
  );
}

function ErrorTable({ source, rows, columns }: { source: string; rows: Html[][]; columns: string[] }) {
  return (
    <table class="data stacked source-errors">
      <caption>{source}</caption>
      <Headings columns={columns} />
      <tbody>
        {rows.map(([where, ...rest]) => (
          <tr key={`${where}${rest}`}>
            <th scope="row">
              <Markup html={where} />
            </th>
            <Cells columns={columns} cells={rest.map((html) => <Markup key={html} html={html} />)} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Unconfirmed(props: Props) {
  const topics = chosen(props).filter(({ unconfirmed }) => unconfirmed.length > 0);
  return (
    <>
      <p class="verification-about">{props.findings.about_unconfirmed}</p>
      {topics.map(({ kind, title, unconfirmed }) => (
        <section key={kind} class="part" data-topic={kind}>
          <h3>{title}</h3>
          <ul class="remarks">
            {unconfirmed.map((rule) => (
              <li key={rule}>
                <Markup html={rule} />
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
