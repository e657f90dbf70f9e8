import { type Html, Icon, Markup } from "../api";

/** Things that need attention. With a title, they stand in the way of the import. */
export function Messages({ title, messages, testid }: { title?: string; messages: Html[]; testid: string }) {
  if (!messages.length) return null;
  return (
    <div data-testid={testid} role={title ? "alert" : "status"}>
      {title && <h3>{title}</h3>}
      <ul class="warnings">
        {messages.map((message, index) => (
          <li key={index}>
            <Icon name="warning" />
            <Markup html={message} />
          </li>
        ))}
      </ul>
    </div>
  );
}
