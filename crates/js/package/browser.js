import initialise from "./core.js";

await initialise();

export * from "./api.js";
