import type { Backend } from '../problem/scheme';
import { Run, type RunSettings } from './run';

/** Steps a second of the split-step scheme for NLS, on one grid. */
export interface DeviceSpeed {
  n: number;
  ny?: number;
  cpu: number;
  /** Absent if the GPU could not take the run, and then `reason` says why. */
  gpu?: number;
  backend?: Backend;
  reason?: string;
}

const SIZES: [n: number, ny?: number][] = [
  [1024],
  [16384],
  [64, 64],
  [128, 128],
  [256, 256],
  [512, 512],
  [1024, 1024],
];
const [WARM_UP_MS, TIMING_MS] = [50, 200];
/** Larger grids are left out once either side is slower than this. */
const FEWEST_STEPS_A_SECOND = 5;

async function timed(
  [n, ny]: (typeof SIZES)[number],
  onGpu?: RunSettings['onGpu'],
): Promise<{ speed: number; backend: Backend; reason?: string }> {
  const document = {
    version: 1,
    equation: { text: `iu_t + u_xx ${ny ? '+ u_yy' : ''} + |u|^2 u = 0` },
    grid: { x: [-20, 20], n, ...(ny && { y: [-20, 20], ny }) },
    boundary: 'periodic',
    initial: { u: ny ? 'exp(-x^2 - y^2)' : 'exp(-x^2)' },
    scheme: { id: 'split-step' },
    time: { end: 1000, dt: 1e-4 },
    backend: 'gpu',
  };
  const run = await Run.start(document, { analyses: [], onGpu });
  try {
    await run.advance(Infinity, performance.now() + WARM_UP_MS);
    const [before, began] = [run.step, performance.now()];
    await run.advance(Infinity, began + TIMING_MS);
    const speed = (1000 * (run.step - before)) / (performance.now() - began);
    const { backend, notices } = await run.frame();
    return { speed, backend, reason: notices.at(-1)?.text };
  } finally {
    run.dispose();
  }
}

export async function measureSpeeds(
  onGpu: RunSettings['onGpu'],
  report?: (row: DeviceSpeed) => void,
): Promise<DeviceSpeed[]> {
  const rows: DeviceSpeed[] = [];
  for (const size of SIZES) {
    const cpu = (await timed(size)).speed;
    const { speed, backend, reason } = await timed(size, onGpu);
    const row = {
      n: size[0],
      ny: size[1],
      cpu,
      ...(backend === 'cpu' ? { reason } : { gpu: speed, backend }),
    };
    rows.push(row);
    report?.(row);
    if (size[1] && Math.min(cpu, speed) < FEWEST_STEPS_A_SECOND) break;
  }
  return rows;
}
