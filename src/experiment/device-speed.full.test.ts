import { expect, test } from 'vitest';
import { onGpu } from '../schemes/gpu';
import { measureSpeeds, type DeviceSpeed } from './device-speed';

test("a device without a GPU gets the CPU's speeds, and the reason in place of the GPU's", async () => {
  const reported: DeviceSpeed[] = [];
  const rows = await measureSpeeds(onGpu, (row) => reported.push(row));
  expect(reported).toEqual(rows);
  expect(rows.map(({ ny }) => ny).slice(0, 3)).toEqual([undefined, undefined, 64]);
  expect(rows[0].cpu).toBeGreaterThan(rows.at(-1)!.cpu);
  for (const { gpu, reason } of rows)
    expect([gpu, reason]).toEqual([undefined, expect.stringContaining('WebGPU')]);
});
