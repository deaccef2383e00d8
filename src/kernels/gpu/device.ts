import type { GPU, IKernelRunShortcut } from 'gpu.js';

/** Why the GPU cannot take or continue a run. The message is a sentence for the user. */
export class GpuRefusal extends Error {}

export interface GpuDevice {
  backend: 'webgpu' | 'webgl2';
  gpu: GPU;
  /** The browser imitates it on the CPU. */
  isSoftware: boolean;
  /** To be called after kernels are destroyed, so that the others go on working. */
  restore(): void;
  isLost(): boolean;
}

const SOFTWARE = /swiftshader|llvmpipe|software|basic render/i;

function webGl2Device(gpu: GPU, context: WebGL2RenderingContext): GpuDevice {
  let keeper: IKernelRunShortcut | undefined;
  const renderer =
    context.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER;
  return {
    backend: 'webgl2',
    gpu,
    isSoftware: SOFTWARE.test(context.getParameter(renderer)),
    // All kernels draw with the vertices of the one built last, which go when that is destroyed.
    restore() {
      if (context.isContextLost()) return;
      keeper?.destroy();
      keeper = gpu.createKernel('function () { return 0; }', { output: [1], pipeline: true });
      keeper();
    },
    isLost: () => context.isContextLost(),
  };
}

async function open(): Promise<GpuDevice> {
  const library = await import('gpu.js').catch(() => {
    throw new GpuRefusal('The code for the GPU could not be loaded.');
  });
  if (await library.GPU.isWebGPUAvailable()) {
    const isSoftware = !!(await navigator.gpu.requestAdapter())?.info?.isFallbackAdapter;
    // After a loss, gpu.js asks for a new WebGPU device by itself.
    return {
      backend: 'webgpu',
      gpu: new library.GPU({ mode: 'webgpu' }),
      isSoftware,
      restore() {},
      isLost: () => false,
    };
  }
  const canvas = typeof OffscreenCanvas === 'undefined' ? undefined : new OffscreenCanvas(1, 1);
  const context = canvas?.getContext('webgl2', { alpha: false, depth: false, antialias: false });
  if (!context?.getExtension('EXT_color_buffer_float'))
    throw new GpuRefusal('This browser offers neither WebGPU nor WebGL2 with floating-point textures.');
  return webGl2Device(new library.GPU({ mode: 'webgl2', canvas, context }), context);
}

let opened: Promise<GpuDevice | undefined> = Promise.resolve(undefined);

/** The one device of this thread. It loads gpu.js, and opens a new context if the last was lost. */
export function openGpu(): Promise<GpuDevice> {
  const device = opened.then((last) => (last && !last.isLost() ? last : open()));
  opened = device.catch(() => undefined);
  return device;
}
