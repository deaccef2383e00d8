/** The pictures, as SVG. They are dark tiles, which suit the light theme and the dark one alike. */
import { pixelColours } from '../../src/ui/plots/colour-scale';
import { extentOf, type Range } from '../../src/ui/plots/steady-range';
import { palettePng } from './png';

const [WIDTH, HEIGHT, MARGIN] = [960, 600, 50];
const GROUND = '#0d1826';
const LINES = ['#7fd0ff', '#f5a557', '#43cfa4', '#e592c5'];
const SHADES = 28;
/** A point this near to the line through its neighbours is left out. */
const TOLERANCE = 0.8;

const colourOf = pixelColours({
  above: [GROUND, '#164a7c', '#2386d1', '#6cc8fb', '#eaf7ff'],
  below: [GROUND, '#61330f', '#c26414', '#f5a557', '#fff0dc'],
});
const PALETTE = Array.from({ length: 2 * SHADES + 1 }, (_, shade) => colourOf(shade / SHADES - 1)).flatMap(
  (pixel) => [0, 8, 16].map((bits) => (pixel >>> bits) & 255),
);

type Row = Float64Array;
type Point = [x: number, y: number];

const within = ([low, high]: Range, value: number): number => Math.max(low, Math.min(high, value));

/** Douglas and Peucker's rule. */
function simplified(points: Point[]): Point[] {
  if (points.length < 3) return points;
  const [[x0, y0], [x1, y1]] = [points[0], points.at(-1)!];
  const gaps = points.map(([x, y]) => Math.abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)));
  const widest = Math.max(...gaps);
  if (widest <= TOLERANCE * Math.hypot(x1 - x0, y1 - y0)) return [points[0], points.at(-1)!];
  const at = gaps.indexOf(widest);
  return [...simplified(points.slice(0, at + 1)), ...simplified(points.slice(at)).slice(1)];
}

function pointsOf(row: Row, [low, high]: Range, [top, bottom]: Range, inset = 0): Point[] {
  const point = (value: number, j: number): Point => [
    inset + (j * (WIDTH - 2 * inset)) / (row.length - 1),
    bottom + ((top - bottom) * (value - low)) / (high - low || 1),
  ];
  return [...row].map(point).filter(([, y]) => Number.isFinite(y));
}

function pathOf(points: Point[]): string {
  const whole = simplified(points).map((point) => point.map(Math.round));
  const moves = whole.slice(1).map(([x, y], j) => `${x - whole[j][0]} ${y - whole[j][1]}`);
  return `m${[whole[0].join(' '), ...moves].join(' ').replaceAll(' -', '-')}`;
}

const line = (points: Point[], colour = LINES[0], more = ''): string =>
  `<path d="${pathOf(points)}" stroke="${colour}"${more}/>`;

/** A curve, shaded as far as the height `base`. */
const shadedLine = (points: Point[], base: number, colour = LINES[0]): string =>
  `<path d="${pathOf(points)}V${Math.round(base)}H${Math.round(points[0][0])}" fill="${colour}" opacity=".16"/>${line(points, colour)}`;

function profile(row: Row, level: number, range: Range, box: Range, colour?: string): string {
  const base = within(range, level);
  const [[, y]] = pointsOf(Float64Array.of(base, base), range, box);
  return shadedLine(pointsOf(row, range, box), y, colour);
}

/** Rows from the bottom up, in colours about `level`. The few most extreme values do not set the scale. */
function image(rows: Row[], level: number, top: number): string {
  const sizes = Float64Array.from(
    rows.flatMap((row) => [...row].map((value) => Math.abs(value - level) || 0)),
  );
  const size = sizes.sort()[Math.floor(0.9995 * sizes.length)];
  const shadeOf = (value: number): number => {
    const share = (value - level) / size || 0;
    // The power lifts faint ripples into view.
    return Math.round(SHADES * (1 + Math.sign(share) * Math.min(1, Math.abs(share)) ** 0.75));
  };
  const png = palettePng(rows.map((row) => Uint8Array.from(row, shadeOf)).reverse(), PALETTE);
  return `<image y="${top}" width="${WIDTH}" height="${HEIGHT - top}" preserveAspectRatio="none" href="data:image/png;base64,${png.toString('base64')}"/>`;
}

const tile = (...parts: string[]): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" fill="none" stroke-width="6" stroke-linejoin="round"><path d="M0 0H${WIDTH}V${HEIGHT}H0" fill="${GROUND}"/>${parts.join('')}</svg>\n`;

export const ASPECT = WIDTH / HEIGHT;

export const drawField = (rows: Row[]): string => tile(image(rows, 0, 0));

/** One profile above the space-time map, as in the page. */
export const drawMap = (shown: Row, rows: Row[], level: number): string =>
  tile(profile(shown, level, extentOf([shown]), [36, 232]), image(rows, within(extentOf(rows), level), 260));

/** Later profiles stand behind earlier ones. */
export function drawWaterfall(rows: Row[]): string {
  const range = extentOf(rows);
  const rise = 190;
  const ridges = rows.map((row, index) => {
    const share = index / (rows.length - 1);
    const bottom = HEIGHT - 30 - share * (HEIGHT - 60 - rise);
    const path = pathOf(pointsOf(row, range, [bottom - rise, bottom], -4));
    return `<path d="${path}V${HEIGHT + 4}H-4" stroke="hsl(${Math.round(212 - 40 * share)},85%,${Math.round(58 + 12 * share)}%)"/>`;
  });
  return tile(`<g fill="${GROUND}" stroke-width="3.5">${ridges.reverse().join('')}</g>`);
}

/** The first profile in orange, the last in full, and those between them faintly. */
export function drawCurves(all: Row[], level: number): string {
  // An early iterate may overshoot so far that it would flatten the rest.
  const most = 2 * Math.max(...extentOf([all[0], all.at(-1)!]).map(Math.abs));
  const rows = all.filter((row) => !row.some((value) => Math.abs(value) > most));
  const [range, box] = [extentOf(rows), [MARGIN, HEIGHT - MARGIN] as Range];
  const earlier = rows.slice(0, -1).map((row, index) => {
    const opacity = index ? 0.25 + (0.4 * index) / rows.length : 0.9;
    return line(
      pointsOf(row, range, box),
      LINES[index ? 0 : 1],
      ` stroke-width="4" opacity="${opacity.toFixed(2)}"`,
    );
  });
  return tile(...earlier, profile(rows.at(-1)!, level, range, box));
}

/** One profile under another, each in its own colour. */
export function drawStack(rows: Row[]): string {
  const lane = (HEIGHT - MARGIN) / rows.length;
  const boxOf = (index: number): Range => [MARGIN + index * lane - 10, (index + 1) * lane + 10];
  return tile(...rows.map((row, index) => profile(row, 0, extentOf(rows), boxOf(index), LINES[index])));
}

/** Measured values at even steps, with a dot for each if they are few. */
export function drawChart(values: Row): string {
  const points = pointsOf(values, extentOf([values]), [1.6 * MARGIN, HEIGHT - 2 * MARGIN], 2 * MARGIN);
  const dots = points.map(([x, y]) => `<circle cx="${Math.round(x)}" cy="${Math.round(y)}" r="13"/>`);
  return tile(
    shadedLine(points, HEIGHT - MARGIN, LINES[2]),
    points.length <= 24 ? `<g fill="${LINES[2]}">${dots.join('')}</g>` : '',
  );
}
