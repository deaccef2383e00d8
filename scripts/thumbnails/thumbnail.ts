import { recordRun } from '../../src/experiment/files/record';
import type { Frame, RunInfo } from '../../src/experiment/frame';
import { convergenceStudy, planSweep, sweepPoint } from '../../src/experiment/lab';
import { documentAt } from '../../src/experiment/lab/sweep-plan';
import { plainExperiment, variantOf } from '../../src/experiment/lab/variants';
import type { Experiment } from '../../src/experiment/schema';
import { documentOf, type Preset } from '../../src/library/presets/preset';
import { tabulate } from '../../src/math/values';
import { mappedValues } from '../../src/ui/plane/colouring';
import { domainOf } from '../../src/ui/simulate/curves';
import { levelOf, rowOf } from '../../src/ui/simulate/map-painter';
import { ASPECT, drawChart, drawCurves, drawField, drawMap, drawStack, drawWaterfall } from './draw';

const FRAMES = 101;
const [CURVE_POINTS, MAP_COLUMNS, FIELD_COLUMNS] = [720, 288, 192];
const [RIDGES, CURVES] = [18, 7];

interface Recorded {
  info: RunInfo;
  frames: Frame[];
}

const record = (document: Experiment): Promise<Recorded> =>
  recordRun(document, { count: FRAMES, keepsStates: true });

/** The first and the last of a list, and others between them. A power above 1 favours the early ones. */
const spread = <T>(list: T[], count: number, power = 1): T[] => [
  ...new Set(
    Array.from({ length: count }, (_, j) => list[Math.round((j / (count - 1)) ** power * (list.length - 1))]),
  ),
];

function profileOf({ view }: Preset, info: RunInfo, frame: Frame, count = CURVE_POINTS): Float64Array {
  const x = view?.zoom ?? domainOf(info, frame);
  return rowOf({ info }, frame, { x, frameSpeed: view?.frameSpeed }, count);
}

/** The middle of the field, in the tile's proportions, by linear interpolation. */
function fieldRows({ view, picture }: Preset, info: RunInfo, frame: Frame): Float64Array[] {
  const { values } = mappedValues({ info, frame }, view?.part);
  const [xs, ys] = [info.x, info.y!];
  const lengthOf = (nodes: Float64Array): number => nodes.at(-1)! - nodes[0];
  const height = Math.min(lengthOf(ys), lengthOf(xs) / ASPECT) / (picture?.magnified ?? 1);
  const place = (nodes: Float64Array, span: number, share: number): [cell: number, within: number] => {
    const at = (0.5 + ((share - 0.5) * span) / lengthOf(nodes)) * (nodes.length - 1);
    const cell = Math.max(0, Math.min(nodes.length - 2, Math.floor(at)));
    return [cell, at - cell];
  };
  const count = Math.round(FIELD_COLUMNS / ASPECT);
  return Array.from({ length: count }, (_, row) =>
    tabulate(FIELD_COLUMNS, (column) => {
      const [i, s] = place(xs, height * ASPECT, column / (FIELD_COLUMNS - 1));
      const [j, r] = place(ys, height, row / (count - 1));
      const along = (first: number): number => (1 - s) * values[first] + s * values[first + 1];
      return (1 - r) * along(j * xs.length + i) + r * along((j + 1) * xs.length + i);
    }),
  );
}

function drawRun(preset: Preset, { info, frames }: Recorded): string {
  const { kind = preset.time ? 'map' : 'curves', at = Infinity } = preset.picture ?? {};
  const shown = frames.find(({ t }) => t >= at) ?? frames.at(-1)!;
  if (info.y) return drawField(fieldRows(preset, info, shown));
  const rowsOf = (some: Frame[], count?: number): Float64Array[] =>
    some.map((frame) => profileOf(preset, info, frame, count));
  const [first, last] = rowsOf([frames[0], shown]);
  const sofar = frames.slice(0, frames.indexOf(shown) + 1);
  if (kind === 'waterfall') return drawWaterfall(rowsOf(spread(sofar, RIDGES)));
  if (kind === 'curves') return drawCurves(rowsOf(spread(sofar, CURVES, preset.time ? 1 : 3)), levelOf(last));
  // The last moments of a blow-up would leave the rest of the map blank.
  return drawMap(last, rowsOf(preset.status ? sofar : frames, MAP_COLUMNS), levelOf(first));
}

async function drawRace(preset: Preset, document: Experiment): Promise<string> {
  const rows = [];
  for (const entrant of document.compare!.entrants) {
    const { info, frames } = await record(variantOf(document, entrant));
    rows.push(profileOf(preset, info, frames.at(-1)!));
  }
  return drawStack(rows);
}

async function drawStudy(document: Experiment): Promise<string> {
  const levels = convergenceStudy(document);
  let level = await levels.next();
  while (!level.done) level = await levels.next();
  return drawChart(Float64Array.from(level.value.rows, ({ error }) => Math.log(error!)));
}

async function drawSweep(document: Experiment): Promise<string> {
  const plan = planSweep(document);
  const values = new Float64Array(plan.count);
  for (const point of values.keys())
    values[point] = (await sweepPoint(documentAt(plan, point))).scalars[document.sweep!.scalar!];
  return drawChart(values);
}

/** Computes what the preset shows in the page, and draws it. */
export async function thumbnailOf(preset: Preset): Promise<string> {
  const document = documentOf(preset);
  if (preset.sweep) return drawSweep(document);
  if (preset.study) return drawStudy(document);
  if (preset.compare && !preset.picture) return drawRace(preset, document);
  return drawRun(preset, await record(plainExperiment(document)));
}
