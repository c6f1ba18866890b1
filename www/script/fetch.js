// Fetches tools.js when it is first wanted.

/** @typedef {() => Promise<NonNullable<typeof seedscopeTools>>} FetchTools */

/** @param {string} address @returns {FetchTools} After a failure, the next call tries again. */
export function toolsFrom(address) {
  /** @type {ReturnType<FetchTools> | undefined} */
  let coming;

  /** @type {FetchTools} */
  const fetchTools = () =>
    new Promise((resolve, reject) => {
      // The single file holds them.
      if (window.seedscopeTools) return resolve(window.seedscopeTools);
      const script = document.createElement("script");
      script.src = address;
      script.onload = script.onerror = () => {
        script.remove();
        if (window.seedscopeTools) return resolve(window.seedscopeTools);
        coming = undefined;
        reject(new Error("The editor could not be fetched. Check your connection and reload the page."));
      };
      document.body.append(script);
    });

  return () => (coming ??= fetchTools());
}
