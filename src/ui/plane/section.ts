import type { Frame, RunInfo } from '../../experiment/frame';
import type { View } from '../../experiment/view-schema';
import { tabulate } from '../../math/values';
import type { State } from '../../problem/problem';
import type { Shown } from '../player/store';

export type Section = NonNullable<View['section']>;

/** The axis that a section is moved along. */
export const acrossOf = ({ along }: Section): 'x' | 'y' => (along === 'x' ? 'y' : 'x');

function nodeOf(info: RunInfo, section: Section): number {
  const nodes = info[acrossOf(section)]!;
  return Math.max(0, Math.min(nodes.length - 1, Math.round((section.at - nodes[0]) / (nodes[1] - nodes[0]))));
}

/** The section of the view on the nearest line of nodes. Without one it is the middle of the domain. */
export function sectionOf(info: RunInfo, wanted?: Section): Section {
  const [from, to] = info.document.grid.y!;
  const section = wanted ?? { along: 'x', at: (from + to) / 2 };
  return { ...section, at: info[acrossOf(section)]![nodeOf(info, section)] };
}

/** The run as if it were on the line of a section. */
export function cut({ info, frame, history }: Shown, section: Section): Shown {
  const [node, nodes, width] = [nodeOf(info, section), info[section.along]!, info.x.length];
  const line = (values: Float64Array): Float64Array =>
    tabulate(nodes.length, (j) => values[section.along === 'x' ? node * width + j : j * width + node]);
  const lines = (state: State): State =>
    Object.fromEntries(
      Object.entries(state).map(([name, { re, im }]) => [name, { re: line(re), im: im && line(im) }]),
    );
  const document = { ...info.document, grid: { x: info.document.grid[section.along]!, n: nodes.length } };
  const onLine: Frame = {
    ...frame,
    state: lines(frame.state),
    exact: frame.exact && lines(frame.exact),
    overlays: undefined,
    marks: [],
  };
  return { info: { ...info, document, x: nodes, y: undefined }, frame: onLine, history };
}
