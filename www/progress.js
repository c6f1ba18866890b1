// Trunk calls these while it fetches the WebAssembly module.
export default function initializer() {
  const bar = /** @type {HTMLProgressElement} */ (document.querySelector("#loading progress"));
  return {
    /** @param {{current: number, total: number}} bytes */
    onProgress: ({ current, total }) => {
      if (total) bar.value = current / total;
    },
    /** @param {typeof wasm_exports} exports */
    onSuccess: (exports) => addEventListener("TrunkApplicationStarted", () => seedscopeBoot.launch(exports)),
    /** @param {unknown} error */
    onFailure: (error) => seedscopeBoot.failToLoad(String(error)),
  };
}
