// The oldest browsers that can run the site. The versions are from MDN's compatibility data.
//
// These are the first to know `wasm-unsafe-eval`, without which the page's security policy forbids all
// WebAssembly. Each has all of WASM_FEATURES.
const OLDEST = { Safari: 16, Chrome: 97, Firefox: 102 };

/** The build fails if the module uses any other. www/loader/probe.wat tries each in the visitor's browser. */
export const WASM_FEATURES = [
  "bulk-memory",
  "multivalue",
  "mutable-globals",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
];

/** For esbuild, which rewrites any newer syntax. */
export const TARGETS = Object.entries(OLDEST).map(([name, version]) => `${name.toLowerCase()}${version}`);

/** For a visitor. */
export const BROWSERS = `at least Safari ${OLDEST.Safari}, Chrome ${OLDEST.Chrome} or Firefox ${OLDEST.Firefox}`;
