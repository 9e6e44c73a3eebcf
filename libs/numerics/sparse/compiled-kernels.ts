import { SHARED, SHARED_FUSED, UNSHARED, UNSHARED_FUSED } from './generated/binaries.ts';
import { machine } from './machine.ts';

/** TypeScript declares it only among the browser's types. */
declare const WebAssembly: { Module: new (binary: Uint8Array) => object; validate(binary: Uint8Array): boolean };

/**
 * A fused multiply-add is faster, but not every engine has it, and it rounds differently. So it is kept for long
 * factorisations, and a smaller model has the same bits in a browser as on a server.
 */
const FLOPS_TO_FUSE = 1e9;

const modules = new Map<string, object | undefined>();

/** Undefined if the engine lacks an instruction. */
function compiled(base64: string): object | undefined {
  if (!modules.has(base64)) {
    const binary = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    modules.set(base64, WebAssembly.validate(binary) ? new WebAssembly.Module(binary) : undefined);
  }
  return modules.get(base64);
}

export function compiledKernels(isShared: boolean, flops: number): object {
  const fused = () => compiled(isShared ? SHARED_FUSED : UNSHARED_FUSED);
  const module =
    (flops >= FLOPS_TO_FUSE && (machine().withRelaxedSimd?.(fused) ?? fused())) ||
    compiled(isShared ? SHARED : UNSHARED);
  if (!module) throw new Error('The sparse solver needs WebAssembly SIMD, which on x64 needs a processor with SSE4.1.');
  return module;
}
