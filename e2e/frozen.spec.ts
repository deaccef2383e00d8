import { readFileSync } from 'node:fs';
import { readLink } from '../src/experiment/link';
import { choose, drop } from './files';
import { addressed, crestsOf, expect, lastValues, layoutOf, test, timeOf, tracesOf } from './lab';

// People hold links like these. Add to them, but never change one to make this pass.
const { links, saved } = JSON.parse(readFileSync(new URL('frozen.json', import.meta.url), 'utf8'));

const near = (value, digits = 4) => expect.closeTo(value, digits);
const expectChosen = (page, name) => expect(page.getByRole('radio', { name, exact: true })).toBeChecked();
const expectTab = (page, name) => expect(page.getByRole('tab', { name, selected: true })).toBeVisible();

/** What each link shows. The numbers are those of exact solutions, but for the crystal and the schemes' errors. */
const SHOWS = {
  async line(page) {
    await expect.poll(() => timeOf(page)).toBe(0.5);
    await expect.poll(() => crestsOf(page)).toEqual([{ x: near(-10, 0), height: near(2, 1) }]);
    const { xaxis, yaxis } = await layoutOf(page, 'profile');
    expect([...xaxis.range, ...yaxis.range]).toEqual([-15, -5, -1, 3]);
    await expectTab(page, 'Stability');
    await expect(page).toHaveTitle(/^One soliton/);
  },
  async complex(page) {
    const height = near(Math.SQRT2 * Math.sin(1));
    await expect.poll(() => crestsOf(page, { name: 'Im u' })).toEqual([{ x: 0, height }]);
    await expectChosen(page, 'Waterfall');
  },
  async plane(page) {
    await expect.poll(() => crestsOf(page)).toEqual([{ x: 10, height: near(1) }]);
    await expectChosen(page, 'Along y');
  },
  async crystal(page) {
    const [printed, conservative] = [near(1.523272, 5), near(3.79, 2)];
    await expect.poll(() => lastValues(page, 'size')).toEqual([printed, conservative]);
    expect((await layoutOf(page, 'size')).xaxis.type).toBe('log');
  },
  async cube(page) {
    const centre = () => page.getByTestId('slice').evaluate(({ data }) => data?.[0].z[4][4]);
    await expect.poll(centre).toBeCloseTo(1 / 64, 8);
    await expectTab(page, 'Residual');
  },
  async search(page) {
    await expect.poll(async () => Math.max(...(await tracesOf(page, 'wave'))[0].y)).toBeCloseTo(0.5, 6);
    await expectChosen(page, 'Tails');
    await expect(page.getByLabel('Measure of the family').locator(':checked')).toHaveText('power');
  },
  async race(page) {
    const errors = async () => (await lastValues(page, 'race-errors')).slice(0, 2);
    await expect.poll(errors).toEqual([near(6.822e-9, 11), near(0.077163937, 8)]);
    await expectChosen(page, 'Stacked');
  },
  async study(page) {
    const errors = [5.010826e-4, 1.253594e-4, 3.134541e-5].map((error) => near(error, 9));
    await expect.poll(async () => (await tracesOf(page, 'study-order'))[0]?.y).toEqual(errors);
  },
  async sweep(page) {
    const heights = [near(0.5, 3), near(1, 3), near(2, 3)];
    await expect.poll(async () => (await tracesOf(page, 'sweep'))[0]?.y).toEqual(heights);
  },
  gallery: (page) => expectTab(page, 'Gallery'),
  async lesson(page) {
    await expect(page.getByRole('heading', { name: 'The balance' })).toBeVisible();
    await expect(page.getByRole('textbox', { name: 'Height A', exact: true })).toHaveValue('2');
  },
  paper: (page) => expect(page.getByRole('heading', { name: /^Gardner by exponential/ })).toBeVisible(),
};

async function expectWhole(page, name) {
  await SHOWS[name](page);
  await expect.poll(() => addressed(page)).toMatchObject(readLink(links[name]));
}

for (const name of Object.keys(links)) {
  test(`a link and a file of version 1 open as they did: ${name}`, async ({ page }) => {
    await page.goto(`./${links[name]}`);
    await expectWhole(page, name);
    await page.goto('./');
    await page.getByRole('main').waitFor();
    await drop(page, `${name}.json`, JSON.stringify(readLink(links[name])));
    await expectWhole(page, name);
  });
}

test('an experiment that version 1 saved in the browser opens as it did', async ({ page }) => {
  await page.addInitScript((entry) => localStorage.setItem('soliton-lab.saved.Week 1', entry), saved);
  await page.goto('./');
  await choose(page, 'Menu', 'Saved experiments');
  await page.getByRole('button', { name: /^Week 1/ }).click();
  await expectWhole(page, 'line');
});

test('an embedded link of version 1 opens as it did', async ({ page }) => {
  await page.goto(`./${links.plane}&embed&slider=time.dt:0.01:0.1&theme=dark&plots=all`);
  await SHOWS.plane(page);
  await expect(page.getByRole('slider', { name: 'time step slider' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
