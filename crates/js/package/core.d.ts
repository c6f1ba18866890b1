// The part of wasm-bindgen's core.js that this package uses.

export default function initialise(): Promise<unknown>;
export function initSync(from: { module: Uint8Array }): unknown;
export function generate(link: string, settings: string[]): string;
export function list(): string;
export function check(text: string): string;
export function order(script: string, settings: string[]): string;
export function finish(script: string, settings: string[], output: string): string;
