import type { Page } from '@playwright/test';
import { findChromium, quietFlags } from '../scripts/find-chromium.js';
import { GPU_PROBLEMS } from '../src/testing/gpu-problems';
import { gpuCounts, loseGpuAfter, openWithSpy } from './gpu-spy';
import { expect, test } from './lab';

const SOFTWARE_GPU = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--enable-unsafe-webgpu',
  '--use-webgpu-adapter=swiftshader',
];

test.use({
  launchOptions: { executablePath: findChromium(), args: [...quietFlags, ...SOFTWARE_GPU] },
  serviceWorkers: 'block',
});

// A software GPU shares the cores with everything else.
test.describe.configure({ timeout: 270_000 });

const run = (page: Page, problem: object, backend: string) =>
  page.evaluate((document) => window.solitonLab.run(document), { ...problem, backend });

const numbersOf = (field): number[] => (Array.isArray(field) ? field : [...field.re, ...field.im]);

/** The largest difference from the CPU's result, relative to the amplitude. */
async function differenceFromCpu(page: Page, problem: object, result): Promise<number> {
  const reference = await run(page, problem, 'cpu');
  expect(result).toMatchObject({ status: 'done', t: reference.t });
  const ratios = Object.keys(reference.fields).map((name) => {
    const [expected, actual] = [reference, result].map(({ fields }) => numbersOf(fields[name]));
    const differences = expected.map((value, j) => Math.abs(value - actual[j]));
    return Math.max(...differences) / Math.max(...expected.map(Math.abs));
  });
  return Math.max(...ratios);
}

const withSteps = (problem, steps: number) => ({
  ...problem,
  time: { ...problem.time, end: steps * problem.time.dt },
});

const IN_FULL = ['NLS in the plane', 'a typed equation in the plane', 'KdV'];
const NLS = GPU_PROBLEMS['NLS in the plane'];

for (const backend of ['webgpu', 'webgl2'] as const) {
  test.describe(backend, () => {
    test.beforeEach(({ page }) => openWithSpy(page, backend));

    test('agrees with the CPU', async ({ page }) => {
      for (const [name, whole] of Object.entries(GPU_PROBLEMS)) {
        const problem = withSteps(whole, IN_FULL.includes(name) ? 200 : 3);
        const result = await run(page, problem, 'gpu');
        expect.soft(result.backend, `${name}: ${result.messages}`).toBe(backend);
        expect(await differenceFromCpu(page, problem, result), name).toBeLessThan(1e-3);
      }
    });

    test('survives a lost context, and takes the GPU again for the next run', async ({ page }) => {
      const short = withSteps(NLS, 2);
      expect((await run(page, short, 'gpu')).backend).toBe(backend);
      await loseGpuAfter(page, 3);
      const result = await run(page, NLS, 'gpu');
      expect(result.backend).toBe('cpu');
      expect(result.messages.join()).toMatch(/The GPU was lost\. The run went on from t = 0\.\d+ on the CPU/);
      expect(await differenceFromCpu(page, NLS, result)).toBeLessThan(1e-3);
      expect((await run(page, short, 'gpu')).backend).toBe(backend);
    });

    test('holds no more memory after 50 restarts', async ({ page }) => {
      const [fourier, leapfrog] = [NLS, GPU_PROBLEMS['leapfrog on a ring']].map((of) => withSteps(of, 2));
      await run(page, fourier, 'gpu');
      const first = await gpuCounts(page);
      for (let restart = 0; restart < 50; restart++)
        expect((await run(page, restart % 10 ? leapfrog : fourier, 'gpu')).backend).toBe(backend);
      const last = await gpuCounts(page);
      expect(last.made).toBeGreaterThan(first.made + 50);
      expect(last.live).toBeLessThanOrEqual(first.live);
    });
  });
}

test('the page names what computes its frames, before and after a loss', async ({ page }) => {
  await openWithSpy(page, 'webgl2', { ...withSteps(GPU_PROBLEMS.KdV, 50_000), backend: 'gpu' });
  await expect(page.getByTestId('backend')).toHaveText('WebGL2 f32');
  await loseGpuAfter(page, 0);
  await expect(page.getByTestId('backend')).toHaveText('CPU f64');
  await expect(page.getByText('The GPU was lost.')).toBeVisible();
});

test('auto leaves a small grid on the CPU, and reports both speeds', async ({ page }) => {
  await openWithSpy(page, 'webgpu');
  const { backend, messages } = await run(page, GPU_PROBLEMS.KdV, 'auto');
  expect(backend).toBe('cpu');
  expect(messages.join()).toMatch(/The GPU takes .+ steps a second here, and the CPU/);
});

for (const backend of ['webgpu', 'webgl2'] as const) {
  test(`auto does not time a large grid on a software renderer for ${backend}`, async ({ page }) => {
    await openWithSpy(page, backend);
    const { messages } = await run(
      page,
      { ...withSteps(NLS, 2), grid: { ...NLS.grid, n: 128, ny: 128 } },
      'auto',
    );
    expect(messages.join()).toContain('only imitates a GPU');
  });
}

test('without a GPU the run is on the CPU, and says so', async ({ page }) => {
  await openWithSpy(page, 'nothing');
  const result = await run(page, NLS, 'gpu');
  expect(result.backend).toBe('cpu');
  expect(result.messages.join()).toContain('neither WebGPU nor WebGL2');
  expect(await differenceFromCpu(page, NLS, result)).toBe(0);
});
