// What gl.js, Trunk and boot.js put in the page's global scope.

declare var wasm_exports: { frame(): void; resize(width: number, height: number): void; memory: WebAssembly.Memory };
declare var wasm_memory: WebAssembly.Memory;
declare function resize(canvas: HTMLCanvasElement, onResize: (width: number, height: number) => void): void;

declare var wasmBindings: { start(): void; generate(link: string): object; state(): object };

declare var seedscope: { ready: Promise<void>; generate(link: string): object; state(): object };
declare var seedscopeBoot: {
  launch(exports: typeof wasm_exports): void;
  finish(): void;
  crash(detail: string): void;
  failToLoad(detail: string): void;
};
