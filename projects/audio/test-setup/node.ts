/** As much of Node as is used here. The library is compiled without Node's types. */
interface Node {
  cwd(): string;
  getBuiltinModule(name: 'buffer'): {Blob: typeof Blob};
  getBuiltinModule(name: 'fs'): {
    existsSync(path: string): boolean;
    readFileSync(path: string): Uint8Array<ArrayBuffer>;
    statSync(path: string): {isFile(): boolean};
  };
  getBuiltinModule(name: 'path'): {dirname(path: string): string; resolve(...parts: string[]): string};
  getBuiltinModule(name: 'url'): {URL: typeof URL};
}

export const node = (): Node => (globalThis as unknown as {process: Node}).process;
