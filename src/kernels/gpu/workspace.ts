import type { IKernelRunShortcut, IKernelSettings, KernelVariable } from 'gpu.js';
import { GpuRefusal, type GpuDevice } from './device';
import { functionsUsedIn } from './shader-math';

declare const onGpu: unique symbol;

/** A flat array of f32 on the GPU. It belongs to the kernel that made it, whose next call overwrites it. */
export type GpuArray = { readonly [onGpu]: true };

/** Queues its work and returns at once: the promise does not wait for the GPU. */
export type Kernel = (...args: (GpuArray | number)[]) => Promise<GpuArray>;

export interface KernelSource {
  /** One thread computes each entry of the result. */
  length: number;
  parameters: string[];
  /** Statements that return the entry at the index `at`. */
  body: string;
  /** Uploaded once. The body reads it as `this.constants.table`. */
  table?: Float32Array;
}

interface Handle {
  delete?(): void;
}

/** Indices are computed in f32, which counts exactly up to here. */
const MAX_LENGTH = 2 ** 24;
const LOST = 'The GPU was lost.';

/** The kernels of one run, which are freed together. */
export class Workspace {
  private readonly kernels: IKernelRunShortcut[] = [];
  /** Each kernel's latest result. On WebGPU every result is a new handle, which keeps the buffer alive. */
  private readonly results = new Map<IKernelRunShortcut, Handle>();
  private isDisposed = false;

  constructor(private readonly device: GpuDevice) {}

  /** It is compiled at its first call. Its result stays on the GPU. */
  kernel(source: KernelSource): Kernel {
    return this.create(source, true);
  }

  uploader(length: number): (values: Float32Array) => Promise<GpuArray> {
    return this.create({ length, parameters: ['values'], body: 'return values[at];' }, true);
  }

  /** A lost context answers with zeros and no error, so a serial number comes back with the values as proof. */
  downloader(length: number): (array: GpuArray) => Promise<Float32Array> {
    const body = `if (at < ${length}) { return values[at]; } return serial;`;
    const copy = this.create<Float32Array>(
      { length: length + 1, parameters: ['values', 'serial'], body },
      false,
    );
    let serial = 0;
    return async (array) => {
      serial = (serial % 1000) + 1;
      const values = await copy(array, serial);
      if (values[length] !== serial || this.device.isLost()) throw new GpuRefusal(LOST);
      return values;
    };
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    for (const result of this.results.values()) result.delete?.();
    for (const kernel of this.kernels) kernel.destroy();
    this.device.restore();
  }

  private create<Result>(
    { length, parameters, body, table }: KernelSource,
    pipeline: boolean,
  ): (...args: unknown[]) => Promise<Result> {
    if (Math.max(length, table?.length ?? 0) > MAX_LENGTH)
      throw new GpuRefusal('This grid is too large for the GPU.');
    const source = `function (${parameters.join(', ')}) {\nconst at = this.thread.x;\n${body}\n}`;
    const settings: IKernelSettings = {
      output: [length],
      pipeline,
      precision: 'single',
      // Left to itself, gpu.js picks 16-bit floats on phones.
      tactic: 'precision',
      returnType: 'Number',
      functions: functionsUsedIn(body),
      ...(table && { constants: { table } }),
    } as IKernelSettings;
    const kernel = this.device.gpu.createKernel(source, settings);
    this.kernels.push(kernel);
    return async (...args) => {
      // A destroyed kernel would build itself again.
      if (this.isDisposed) throw new GpuRefusal(LOST);
      try {
        const result = (await kernel(...(args as KernelVariable[]))) as Handle;
        const previous = this.results.get(kernel);
        if (previous !== result) previous?.delete?.();
        if (this.isDisposed) result.delete?.();
        this.results.set(kernel, result);
        return result as Result;
      } catch (cause) {
        const [detail] = String(cause instanceof Error ? cause.message : cause).split('\n');
        const isLost = this.device.isLost() || /lost|abort/i.test(detail);
        throw new GpuRefusal(isLost ? LOST : `The GPU failed: ${detail}`, { cause });
      }
    };
  }
}
