import { unzipSync } from 'fflate';
import { choose, columnsOf, HUMP, openPaused, pickFile, saved } from './files';
import { addressed, enter, expect, press, SOLITON, test, timeOf } from './lab';

const soliton = (x, t) => 2 / Math.cosh(x + 10 - 4 * t) ** 2;

/** What a saved picture or video shows: its size, and where the deepest blue lies, in shares of the size. */
const lookAt = (page, bytes, type, seconds = 0) =>
  page.evaluate(
    async ([base64, mime, time]) => {
      const blob = await (await fetch(`data:${mime};base64,${base64}`)).blob();
      const media = document.createElement(mime.startsWith('video') ? 'video' : 'img');
      media.src = URL.createObjectURL(blob);
      const once = (name) =>
        new Promise((resolve, reject) => Object.assign(media, { [`on${name}`]: resolve, onerror: reject }));
      if (media.decode) await media.decode();
      else {
        await once('loadeddata');
        media.currentTime = time;
        await once('seeked');
      }
      const [width, height] = [
        media.videoWidth ?? media.naturalWidth,
        media.videoHeight ?? media.naturalHeight,
      ];
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(media, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const blue = [];
      // The legend, at the top, has the same colours.
      for (let at = Math.round(0.2 * height) * width; at < width * height; at++)
        if (data[4 * at] < 60 && data[4 * at + 2] > data[4 * at] + 60) blue.push(at);
      const mean = (of) => blue.reduce((sum, at) => sum + of(at), 0) / blue.length;
      const [x, y] = [mean((at) => at % width) / width, mean((at) => at / width) / height];
      return { width, height, duration: media.duration, x, y };
    },
    [bytes.toString('base64'), type, seconds],
  );

const savePicture = (page, plot, format) =>
  saved(page, () => page.getByRole('listitem', { name: plot }).getByRole('button', { name: format }).click());

const textsOf = (page, svg) =>
  page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    return [...picture.querySelectorAll('text, parsererror')].map((node) => node.textContent);
  }, svg);

test('the experiment goes out as JSON and comes back, and the profile keeps every digit', async ({
  page,
}) => {
  await openPaused(page, { ...SOLITON, title: 'One/soliton' }, 1);
  const json = await saved(page, () => choose(page, 'Export', 'Experiment'));
  expect(json.name).toBe('one-soliton.json');
  const document = JSON.parse(json.text);
  expect(document).toMatchObject(SOLITON);

  const { x, u } = columnsOf((await saved(page, () => choose(page, 'Export', 'Profile'))).text);
  expect(Math.max(...u.map((value, j) => Math.abs(value - soliton(x[j], 1))))).toBeLessThan(1e-4);
  expect(String(Math.max(...u)).length).toBeGreaterThan(14);

  const utf16 = Buffer.from(`\ufeff${JSON.stringify({ ...document, title: 'Zurück' })}`, 'utf16le');
  await pickFile(page, () => choose(page, 'Menu', 'Open a file'), 'back.json', utf16);
  await expect.poll(() => addressed(page)).toEqual({ ...document, title: 'Zurück' });
  await pickFile(page, () => page.keyboard.press('Control+o'), 'torn.json', json.text.slice(0, 90));
  await expect(page.getByText('This file is not valid JSON')).toBeVisible();
  await expect(page).toHaveTitle('Zurück · Soliton Lab');
});

test('the history and the diagnostics cover the whole run, in every format', async ({ page }) => {
  await openPaused(page, SOLITON, 0);
  const save = () => saved(page, () => press(page, 'Save'));
  await choose(page, 'Export', 'History');
  await enter(page, 'Number of times', 5);
  const { t, x, u } = columnsOf((await save()).text);
  expect([...new Set(t)]).toEqual([0, 1, 2, 3, 4]);
  expect(Math.max(...u.map((value, j) => Math.abs(value - soliton(x[j], t[j]))))).toBeLessThan(1e-3);

  await page.getByRole('radio', { name: '.npy' }).click();
  const { bytes } = await save();
  const start = 10 + bytes.readUInt16LE(8);
  expect(bytes.toString('latin1', 0, start)).toMatch(/^\x93NUMPY.*'<f8'.*\(5, 256,\)/s);
  expect([...new Float64Array(new Uint8Array(bytes.subarray(start)).buffer)]).toEqual(u);
  await page.getByRole('radio', { name: '.npz' }).click();
  expect(Object.keys(unzipSync((await save()).bytes))).toEqual(['t.npy', 'x.npy', 'u.npy']);

  await press(page, 'Close');
  await choose(page, 'Export', 'Diagnostics');
  const { mass } = columnsOf((await save()).text);
  expect(mass).toHaveLength(101);
  expect(mass.at(-1)).toBeCloseTo(4, 6);
});

test('pictures have axes, a legend and the painted map, and a title stays text', async ({ page }) => {
  const title = '<b>A&B</b> $x$';
  await openPaused(page, { ...SOLITON, title }, 4);
  await choose(page, 'Export', 'Pictures');
  const wave = /^The wave against x$/;
  expect(await textsOf(page, (await savePicture(page, wave, 'SVG')).text)).toEqual(
    expect.arrayContaining([title, 'The wave against x (t = 4.000)', 'x', 'u', 'at the start', '10']),
  );
  const png = await lookAt(page, (await savePicture(page, wave, 'PNG')).bytes, 'image/png');
  expect(png.width).toBeGreaterThanOrEqual(1600);

  const map = await savePicture(page, 'as colours', 'SVG');
  expect(await textsOf(page, map.text)).toEqual(expect.arrayContaining(['x', 't', 'u', '-2', '2']));
  // The crest goes from x = -10 to x = 6, so the middle of its track is a little left of the middle.
  expect((await lookAt(page, map.bytes, 'image/svg+xml')).x).toBeCloseTo(0.48, 1);
});

test('the picture of a field has the hump where the axes say', async ({ page }) => {
  await openPaused(page, HUMP, 5);
  await choose(page, 'Export', 'Pictures');
  const { text } = await savePicture(page, 'x and y', 'SVG');
  const seen = await lookAt(page, (await savePicture(page, 'x and y', 'PNG')).bytes, 'image/png');
  const ticks = await page.evaluate((svg) => {
    document.body.innerHTML = svg;
    const whole = document.querySelector('svg').getBoundingClientRect();
    const [across, up] = [
      ['.xtick', '0'],
      ['.ytick', '10'],
    ].map(([kind, label]) =>
      [...document.querySelectorAll(`${kind} text`)]
        .find((tick) => tick.textContent === label)
        .getBoundingClientRect(),
    );
    return {
      x0: (across.x + across.width / 2 - whole.x) / whole.width,
      y10: (up.y + up.height / 2 - whole.y) / whole.height,
    };
  }, text);
  expect(Math.abs(seen.y - ticks.y10)).toBeLessThan(0.01);
  expect(seen.x).toBeGreaterThan(ticks.x0 + 0.03);
});

for (const [name, document] of Object.entries({ line: SOLITON, plane: HUMP })) {
  test(`a video of a run on a ${name} plays, and the wave moves in it`, async ({ page }) => {
    await openPaused(page, document, 1);
    await choose(page, 'Export', 'Video');
    await page.getByRole('checkbox').nth(1).uncheck();
    await enter(page, 'Length in seconds', 0.5);
    const video = await saved(page, () => press(page, 'Save'));
    const type = `video/${video.name.split('.').at(-1)}`;
    const [first, last] = [
      await lookAt(page, video.bytes, type, 0.01),
      await lookAt(page, video.bytes, type, 0.49),
    ];
    expect(first.width).toBe(1280);
    expect(first.duration).toBeCloseTo(0.5, 1);
    expect(last.x).toBeGreaterThan(first.x + 0.03);
    await expect.poll(() => timeOf(page)).toBe(1);
  });
}

test('a video shows its progress, and can be cancelled', async ({ page }) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await openPaused(page, SOLITON, 1);
  await choose(page, 'Export', 'Video');
  await enter(page, 'Length in seconds', 100);
  await press(page, 'Save');
  await expect.poll(() => page.getByRole('progressbar').evaluate(({ value }) => value)).toBeGreaterThan(0);
  await press(page, 'Cancel');
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await expect.poll(() => timeOf(page)).toBe(1);
  expect(downloads).toEqual([]);
});

test('the files of a run that blows up end there, and say so', async ({ page }) => {
  // u = 1/(1 - t)
  const growth = {
    version: 1,
    equation: { text: 'u_t = u_xx + u^2' },
    grid: { x: [0, 10], n: 8 },
    initial: { u: '1' },
  };
  await openPaused(page, { ...growth, time: { end: 4, dt: 0.002 } }, 0);
  await choose(page, 'Export', 'Diagnostics');
  expect(columnsOf((await saved(page, () => press(page, 'Save'))).text).t.at(-1)).toBeCloseTo(1, 1);
  await expect(page.getByRole('dialog')).toContainText('ends where the run did');
  await press(page, 'Close');
  await choose(page, 'Export', 'Video');
  await enter(page, 'Length in seconds', 0.5);
  const { name, bytes } = await saved(page, () => press(page, 'Save'));
  await expect(page.getByRole('dialog')).toContainText('ends where the run did');
  expect((await lookAt(page, bytes, `video/${name.split('.').at(-1)}`, 0.01)).duration).toBeCloseTo(
    5 / 30,
    2,
  );
});
