import { enter, expect, open, press, SOLITON, test, timeOf, tracesOf } from './lab';

test('the Waves panel measures the shifts of a collision beside theory, and draws the tracks', async ({
  page,
}) => {
  const waves = [
    { speed: 9, at: -30 },
    { speed: 1, at: -6 },
  ];
  await open(page, {
    ...SOLITON,
    grid: { x: [-40, 40], n: 768 },
    initial: { waves },
    time: { end: 6.5, dt: 0.001 },
    view: { panel: 'waves', pausedAt: 6.5 },
  });
  await expect.poll(() => timeOf(page)).toBe(6.5);
  // The faster soliton is moved on by (2/3) log 2, and the slower set back by 2 log 2.
  await expect(page.getByRole('row', { name: /shift/ })).toContainText([/0\.46\d*0\.462/, /-1\.3\d*-1\.386/]);
  await expect(page.getByRole('tabpanel')).toContainText('predicts 2 solitons');
  await expect.poll(async () => (await tracesOf(page, 'tracks')).length).toBe(2);
});

test('the Stability panel marks the unstable band, and follows an edit', async ({ page }) => {
  await open(page, {
    ...SOLITON,
    scheme: { id: 'zabusky-kruskal' },
    time: { end: 1, dt: 0.002 },
    view: { panel: 'stability', pausedAt: 0 },
  });
  await expect(page.getByRole('tabpanel')).toContainText(/Unstable for wavenumbers from/);
  await enter(page, 'mu', 0.5);
  await expect(page.getByRole('tabpanel')).toContainText('no small wave grows');
  const exact = (await tracesOf(page, 'stability')).find(({ name }) => name === 'exact phase');
  expect(exact.y.at(-1)).toBeCloseTo(-0.5 * exact.x.at(-1) ** 2, 6);
});

test('a check says how many digits hold', async ({ page }) => {
  await open(page, { ...SOLITON, time: { end: 1, dt: 0.002 }, view: { panel: 'error', pausedAt: 1 } });
  await press(page, 'Check this run');
  await expect(page.getByRole('tabpanel')).toContainText(/[4-7] digits/);
});
