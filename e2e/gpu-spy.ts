import type { Page } from '@playwright/test';
import { linkOf, SOLITON } from './lab';

/** An animation would take most of the software GPU. */
const STILL = { ...SOLITON, time: { end: 0, dt: 0.002 } };

export type Offered = 'webgpu' | 'webgl2' | 'nothing';

/** Runs first in every worker. It hides backends, counts live GPU objects, and can lose the GPU at a read-back. */
function spyOnGpu(offered: Offered): void {
  const spy = (self.gpuSpy = { live: new Set(), made: 0, readBacks: 0, loseAt: Infinity });
  const after = (type, method, notice) => {
    const original = type.prototype[method];
    type.prototype[method] = function (...args) {
      const result = original.apply(this, args);
      notice(this, result, args);
      return result;
    };
  };
  const before = (type, method, notice) => {
    const original = type.prototype[method];
    type.prototype[method] = function (...args) {
      notice(this);
      return original.apply(this, args);
    };
  };
  const made = (_, object) => {
    spy.live.add(object);
    spy.made++;
  };

  if (offered !== 'webgpu') GPU.prototype.requestAdapter = async () => null;
  if (offered === 'nothing') OffscreenCanvas.prototype.getContext = () => null;

  let device;
  after(GPUDevice, 'createBuffer', made);
  before(GPUDevice, 'createBuffer', (owner) => (device = owner));
  before(GPUBuffer, 'destroy', (buffer) => spy.live.delete(buffer));
  before(GPUBuffer, 'mapAsync', () => ++spy.readBacks === spy.loseAt && device.destroy());

  for (const kind of ['Texture', 'Buffer', 'Framebuffer', 'Program', 'Shader']) {
    after(WebGL2RenderingContext, `create${kind}`, made);
    after(WebGL2RenderingContext, `delete${kind}`, (_, __, [object]) => spy.live.delete(object));
  }
  before(WebGL2RenderingContext, 'readPixels', (gl) => {
    if (++spy.readBacks === spy.loseAt) gl.getExtension('WEBGL_lose_context').loseContext();
  });
}

export async function openWithSpy(page: Page, offered: Offered, document: object = STILL): Promise<void> {
  await page.context().route('**/assets/solver-*.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${spyOnGpu})('${offered}');\n${await response.text()}` });
  });
  await page.goto(linkOf(document));
  await page.waitForFunction(() => 'solitonLab' in window);
}

/** Summed over the workers. */
export async function gpuCounts(page: Page): Promise<{ live: number; made: number; readBacks: number }> {
  const total = { live: 0, made: 0, readBacks: 0 };
  for (const worker of page.workers()) {
    const counts = await worker.evaluate(() => ({ ...self.gpuSpy, live: self.gpuSpy.live.size }));
    for (const name of Object.keys(total)) total[name] += counts[name];
  }
  return total;
}

export async function loseGpuAfter(page: Page, readBacks: number): Promise<void> {
  for (const worker of page.workers())
    await worker.evaluate((count) => (self.gpuSpy.loseAt = self.gpuSpy.readBacks + count + 1), readBacks);
}
