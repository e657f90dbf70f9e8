import "./styles/base.css";
import "./styles/controls.css";
import "./styles/overlays.css";
import { render } from "preact";
import { openAtStart } from "./project/opening";
import { App } from "./shell/App";

const root = document.getElementById("app");
if (root) render(<App />, root);
openAtStart();
