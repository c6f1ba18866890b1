// What gl.js and boot.js put in the page's global scope.

declare var wasm_exports: { frame(): void; focus(): void; resize(width: number, height: number): void; memory: WebAssembly.Memory };
declare var wasm_memory: WebAssembly.Memory;
declare function init_webgl(version: number): void;
declare function resize(canvas: HTMLCanvasElement, onResize: (width: number, height: number) => void): void;

declare var seedscope: { ready: Promise<void>; generate(link: string): object; state(): object };
/** What the module calls. */
declare var seedscopeBoot: {
  finish(): void;
  crash(detail: string): void;
  waitForModule(): void;
  /** For scripts/bench. */
  makeWorld(link: string): void;
  submit(number: number, job: string): void;
  cancel(number: number): void;
};

// What scripts/bundle.js fills in.

/** The module's parts, and for each opening the pattern of its links. A part without a `file` is in the page. */
declare const MODULE: { parts: { file: string; bytes: number; openings: string[] }[]; openings: Record<string, string> };
declare const WORKER_SOURCE: string;
declare const RELEASE: { name: string; files: string[] };

declare module "seedscope:bindings" {
  export default function initialise(from: { module_or_path: WebAssembly.Module }): Promise<typeof wasm_exports & WebAssembly.Exports>;
  export function importsOfModule(): WebAssembly.Imports;
  export function start(): void;
  export function graphicsChanged(areThere: boolean): void;
  export function generate(link: string): object;
  export function state(): object;
  export function makeWorld(link: string): void;
  export function work(job: string): Uint8Array<ArrayBuffer>;
  export function deliver(number: number, bytes: Uint8Array, failure: string | undefined): void;
}

// The part of a service worker's scope that offline.js uses. TypeScript's own clashes with the page's.

declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };
declare function skipWaiting(): Promise<void>;
interface ServiceEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
