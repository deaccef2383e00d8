import { expect, test } from 'vitest';
import { History } from './history';

const frameAt = (step, re = new Float64Array(4)) => ({ step, t: step, state: { u: { re } } });

function recorded(steps, re) {
  const history = new History(frameAt(0, re));
  for (let step = 1; step <= steps; step++) history.add(frameAt(step, re), Infinity);
  return history;
}

test('a long run is thinned evenly, and keeps its first and last frame', () => {
  const steps = recorded(200_000).frames.map(({ step }) => step);
  expect(steps.length).toBeLessThanOrEqual(3000);
  expect([steps[0], steps.at(-1)]).toEqual([0, 200_000]);
  expect(Math.max(...steps.slice(1).map((step, j) => step - steps[j]))).toBeLessThan(200_000 / 500);
});

test('large frames are thinned sooner', () => {
  const { frames } = recorded(500, new Float64Array(2 ** 19));
  expect(frames.length * 4).toBeLessThanOrEqual(128);
  expect(frames.length).toBeGreaterThan(8);
});

test('a step finds the last frame at or before it', () => {
  const history = new History(frameAt(0));
  for (const step of [10, 20, 30]) history.add(frameAt(step), Infinity);
  expect([0, 9, 10, 29.5, 99].map((step) => history.at(step).step)).toEqual([0, 0, 10, 20, 30]);
  expect(history.upTo(history.at(20)).map(({ step }) => step)).toEqual([0, 10, 20]);
});
