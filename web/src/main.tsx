import { render } from "preact";
import { AppFooter, StartStatus, UpdateOffer } from "./runtime";

const root = document.getElementById("app");
if (root) {
  render(
    <main>
      <h1>betoncheck</h1>
      <StartStatus lang="en" />
      <UpdateOffer lang="en" store={() => true} />
      <AppFooter lang="en" />
    </main>,
    root,
  );
}
