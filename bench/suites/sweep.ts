import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { bestOf, type Suite } from '../harness';

/** Enough that the half second of start-up, which no second core shortens, is a small share. */
const POINTS = 144;
const COLLISION = {
  version: 1,
  equation: { id: 'kdv' },
  grid: { x: [-30, 30], n: 1024 },
  initial: {
    waves: [
      { speed: 6, at: -20 },
      { speed: 2, at: -8 },
    ],
  },
  time: { end: 7, dt: 0.001 },
  sweep: { vary: [{ key: 'initial.waves.1.speed', from: 1, to: 3, count: POINTS }] },
};

/** Through the built command, with its start-up. */
async function pointsPerSecond(workers: number): Promise<number> {
  const milliseconds = await bestOf(1, () => {
    const args = ['bin/soliton-lab.js', 'sweep', '-', '--json', '--workers', String(workers)];
    const { status, stderr } = spawnSync(process.execPath, args, { input: JSON.stringify(COLLISION) });
    if (status !== 0) throw new Error(`The sweep failed. ${stderr}`);
  });
  return (1000 * POINTS) / milliseconds;
}

export const suite: Suite = {
  title: `A sweep of ${POINTS} KdV collisions`,
  async run(report) {
    const alone = await pointsPerSecond(1);
    report.row({ name: 'one worker', value: alone, unit: 'points/s' });
    if (availableParallelism() < 2) return report.skip('two workers need two cores.');
    const paired = await pointsPerSecond(2);
    report.row({ name: 'two workers', value: paired, unit: 'points/s' });
    report.row({ name: 'two workers against one', value: paired / alone, unit: 'times', atLeast: 1.6 });
  },
};
