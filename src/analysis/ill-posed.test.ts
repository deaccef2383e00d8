import { expect, test } from 'vitest';
import { readSetup } from '../experiment/gate';
import { experiment, firstAndLast } from '../testing/documents';
import { isIllPosed } from './ill-posed';

const plane = { grid: { x: [0, 1], n: 4, y: [0, 1] } };

test.each([
  ['u_t = -u_xx', true],
  ['u_t + 0.001u_xx = u_xxxxx', true],
  ['u_t = i u_x', true],
  ['u_t = H(u_x)', true],
  ['u_tt + u_xx = 0', true],
  ['u_tt = u_xxx', true],
  ['u_tt + u_xxt = u_xx', true],
  ['u_tt = u_xx - u_yy', true],
  ['u_t = v_x; v_t = -u_x', true],
  ['u_t = v_x; v_t = u_x + u_xxx', true],
  ['u_t = u_xx + 3v_xx; v_t = 3u_xx + v_xx', true],
  ['u_t + u u_x + u_xx + 0.000001u_xxxx = 0', false],
  ['u_t = 100u + u_xxx', false],
  ['u_t - u_xxt = -u_xx', false],
  ['u_t = -H(u_x) + H(u_xx)', false],
  ['i u_t + u_xx - u_yy = 0', false],
  ['u_tt = u_xx + u - u_xxxx', false],
  ['u_tt = u_xx + u_xxt', false],
  ['u_tt + 2u_xt + u_xx = 0', false],
  ['(u_t + u_xxx)_x = u_yy', false],
  ['u_t = v_x; v_t = u_x - u_xxx', false],
  ['u_t = v + u_x; v_t = u + v_x', false],
  ['u_tt = u_xx + v; v_tt = v_xx + u', false],
])('%s: %s', (text, expected) => {
  expect(isIllPosed(readSetup(experiment(text, {}, plane)).model)).toBe(expected);
});

test('a run warns before it starts, and gives the reason when it blows up', async () => {
  const { info, last } = await firstAndLast(experiment('u_t = -u_xx', { u: 'sech(x)' }));
  expect(info.notices).toEqual([{ level: 'warning', text: expect.stringContaining('ill-posed') }]);
  expect(last.failure).toContain('ill-posed');
});
