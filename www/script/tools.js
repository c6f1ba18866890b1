// All that the page needs only for a student's generator. It is a file of its own, which fetch.js brings.
import { Editor } from "./editor.js";
import { runIsolated } from "./isolation.js";

window.seedscopeTools = { Editor, runIsolated };
