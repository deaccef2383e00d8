import type { Frame, RunInfo } from '../experiment/frame';
import { formatNumber } from '../language/input-error';
import { heights, indexOfMaxAbs } from '../math/values';
import { printable, table } from './print';

/** A finished run, for a reader. */
export function summaryOf(info: RunInfo, frame: Frame, seconds: number): string {
  const { title, equation, scheme, grid, time } = info.document;
  const x = frame.x ?? info.x;
  const extremes = info.fields.map(({ name, complex }) => {
    const values = heights(frame.state[name]);
    const at = indexOfMaxAbs(values);
    const y = info.y ? `, y = ${formatNumber(info.y[Math.floor(at / x.length)])}` : '';
    return [
      `peak of ${complex ? `|${name}|` : name}`,
      `${formatNumber(values[at], 8)} at x = ${formatNumber(x[at % x.length])}${y}`,
    ];
  });
  const progress = time
    ? `at t = ${formatNumber(frame.t, 8)}, after ${frame.step} steps of ${formatNumber(info.dt)}`
    : `after ${frame.step} iterations`;
  const rows = [
    ...(title ? [['title', title]] : []),
    ['equation', equation.id ?? equation.text!],
    ['scheme', `${scheme!.id} on ${grid.n}${grid.ny ? ` x ${grid.ny}` : ''} intervals`],
    ['status', `${frame.status} ${progress}, in ${formatNumber(seconds, 2)} s`],
    ...extremes,
    ...Object.entries(frame.scalars).map(([name, value]) => [name, formatNumber(value, 10)]),
  ];
  const messages = [...info.notices, ...frame.notices].map(
    ({ level, text }) => `${level === 'warning' ? 'Warning' : 'Note'}: ${text}`,
  );
  return [table(rows), ...messages.concat(frame.failure ?? []).map(printable)].join('\n');
}
