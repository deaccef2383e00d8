import { GPU } from 'gpu.js';
import { describe, expect, test } from 'vitest';
import { runToEnd } from '../../experiment/result';
import { Run } from '../../experiment/run';
import { GpuRefusal, type GpuDevice } from '../../kernels/gpu/device';
import { addScaled, maxModulus } from '../../math/values';
import { GPU_PROBLEMS } from '../../testing/gpu-problems';
import { onGpu } from '.';

/** gpu.js runs the same kernels as JavaScript, with results in f32. e2e/gpu.spec.ts runs them as shaders. */
function emulated() {
  const state = { isLost: false };
  const gpu = new GPU({ mode: 'cpu' });
  const device: GpuDevice = { backend: 'webgl2', gpu, restore() {}, isLost: () => state.isLost };
  return { state, place: (scheme) => onGpu(scheme, async () => device) };
}

const finalFrame = async (problem: object, place?, backend = 'gpu') =>
  (await runToEnd({ ...problem, backend }, undefined, place)).frame;

async function expectAsOnCpu(problem: object, { state }, tolerance: number) {
  for (const [name, values] of Object.entries((await finalFrame(problem)).state))
    expect(maxModulus(addScaled(state[name], values, -1)), name).toBeLessThanOrEqual(
      tolerance * maxModulus(values),
    );
}

const { KdV } = GPU_PROBLEMS;

test.each(Object.entries(GPU_PROBLEMS))('the kernels agree with the CPU: %s', async (_, problem) => {
  const frame = await finalFrame(problem, emulated().place);
  expect(frame).toMatchObject({ status: 'done', backend: 'webgl2', precision: 'f32' });
  await expectAsOnCpu(problem, frame, 1e-4);
});

test('a real field stays real beside a linear instability', async () => {
  const problem = {
    ...KdV,
    equation: { text: 'u_t + uu_x + u_xx + u_xxxx = 0' },
    grid: { x: [-11, 11], n: 32 },
    initial: { u: 'cos(pi x/11) + sin(2pi x/11)' },
    time: { end: 400, dt: 0.25 },
  };
  const { backend, state } = await finalFrame(problem, emulated().place);
  expect(backend).toBe('webgl2');
  expect(maxModulus(state.u)).toBeLessThan(4);
});

describe('the CPU takes the run, and says why', () => {
  test.each([
    ['has no GPU version', { scheme: { id: 'ifrk4' } }],
    ['power of two', { grid: { x: [-20, 20], n: 200 } }],
    ['has no "erf"', { equation: { text: 'u_t + u_xxx = erf(u)' } }],
    ['beyond single precision', { equation: { text: 'u_t + u_xxx = min(u^2, 1e50)/9' } }],
    ['differs from', { initial: { u: '1e-44 sech(x)' } }],
  ])('%s', async (reason, change) => {
    const { place } = emulated();
    const frame = await finalFrame({ ...KdV, ...change }, place);
    expect(frame).toMatchObject({ status: 'done', backend: 'cpu', precision: 'f64' });
    expect(frame.notices.at(-1)).toEqual({ level: 'warning', text: expect.stringContaining(reason) });
    await expectAsOnCpu({ ...KdV, ...change }, frame, 0);
  });

  test('without a GPU', async () => {
    const place = (scheme) => onGpu(scheme, () => Promise.reject(new GpuRefusal('There is none.')));
    expect((await finalFrame(KdV, place)).notices.at(-1)!.text).toBe(
      'There is none. This run is on the CPU.',
    );
  });

  test.each(['KdV', 'a kink', 'gain, loss and a potential', 'leapfrog between ends'])(
    'from the last good frame when the GPU is lost: %s',
    async (name) => {
      const { state, place } = emulated();
      const run = await Run.start({ ...GPU_PROBLEMS[name], backend: 'gpu' }, { onGpu: place });
      await run.advance(100);
      const { backend, t } = await run.frame();
      expect(backend).toBe('webgl2');
      state.isLost = true;
      await run.advance();
      const frame = await run.frame();
      expect(frame).toMatchObject({ status: 'done', step: 200, backend: 'cpu' });
      expect(frame.notices.at(-1)!.text).toBe(`The GPU was lost. The run went on from t = ${t} on the CPU.`);
      await expectAsOnCpu(GPU_PROBLEMS[name], frame, 1e-3);
    },
  );

  test('to find the step of a blow-up', async () => {
    const problem = {
      ...KdV,
      equation: { text: 'u_t = u_xx + u^2' },
      grid: { x: [0, 1], n: 16 },
      initial: { u: '1' },
    };
    const frame = await finalFrame({ ...problem, time: { end: 2, dt: 0.001 } }, emulated().place);
    expect(frame).toMatchObject({ status: 'blow-up', backend: 'cpu' });
    expect(frame.t).toBeCloseTo(1, 2);
    expect(maxModulus(frame.state.u)).toBeLessThan(1e8);
  });
});

test('a document for the CPU never opens the GPU', async () => {
  const frame = await finalFrame(KdV, () => Promise.reject(new Error('opened')), 'cpu');
  expect(frame.backend).toBe('cpu');
});

test('auto takes the GPU where the CPU is slow, and starts from the initial data after the timing', async () => {
  const problem = GPU_PROBLEMS['leapfrog on a ring'];
  const slowed = (scheme) => ({
    ...scheme,
    async create(...args) {
      const stepper = await scheme.create(...args);
      const step = stepper.step.bind(stepper);
      const waiting = new Int32Array(new SharedArrayBuffer(4));
      return Object.assign(stepper, { step: (t) => Atomics.wait(waiting, 0, 0, 200) && step(t) });
    },
  });
  const frame = await finalFrame(problem, (scheme) => emulated().place(slowed(scheme)), 'auto');
  expect(frame.backend).toBe('webgl2');
  await expectAsOnCpu(problem, frame, 1e-4);
});
