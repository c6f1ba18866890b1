// Whether this browser can run the module, which is found out before it is downloaded.

/** @returns {string | undefined} What to tell the visitor, if it cannot. */
export function whyUnsupported() {
  if (!window.WebAssembly)
    return `This browser has no WebAssembly, or has it turned off. Seedscope needs WebAssembly, in ${BROWSERS}.`;
  if (!isNewEnough()) return `This browser is too old for Seedscope, which needs ${BROWSERS}.`;
}

function isNewEnough() {
  try {
    // An older browser lacks one of these features, or lets no WebAssembly past the page's security policy.
    new WebAssembly.Module(Uint8Array.from(FEATURE_PROBE));
  } catch {
    return false;
  }
  return "compileStreaming" in WebAssembly && "TransformStream" in window;
}
