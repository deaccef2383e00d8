import type { Scheme } from '../src/problem/scheme';

/** Only workers reach the GPU's code, and only when a document asks for it. */
export const onGpu = async (scheme: Scheme): Promise<Scheme> =>
  (await import('../src/schemes/gpu')).onGpu(scheme);
