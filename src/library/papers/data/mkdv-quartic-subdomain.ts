import type { Experiment } from '../../../experiment/schema';
import { until, withOptions } from '../documents';
import type { Paper, Row } from '../paper';
import { l2Error, maxError, scalar } from '../quantities';
import { linesInTime, linesOver, rowsOf } from '../rows';
import { loneSoliton, mkdvSolitons } from './mkdv-solitons';

const solitons = (...speeds: number[]): Experiment =>
  mkdvSolitons('quartic-subdomain', { closure: 'clamped', iterations: 3 }, speeds);

const errors = (speed: number, time: string, cells: string): Row[] =>
  rowsOf(
    [l2Error(loneSoliton(speed, time)), maxError(loneSoliton(speed, time))],
    [[`speed ${speed}`, until(solitons(speed), 1), cells]],
  );

const INVARIANTS = ['I1', 'I2', 'I3', 'I4'].map((name) => scalar(name));

export const mkdvQuarticSubdomain: Paper = {
  id: 'mkdv-quartic-subdomain',
  topic: 'Modified KdV by a quartic subdomain method',
  method:
    'The solution is a quartic B-spline, and the equation is integrated over each cell with the speed frozen at its value for the mean of the two nodes. Crank-Nicolson gives a system of five diagonals, solved three times per step. The ends are clamped, which has one slowly growing mode, so the lab closes them flat by default.',
  schemes: ['quartic-subdomain'],
  verdict: 'conditional',
  finding:
    'The invariants agree, drift included. The published errors are distances from the initial profile; the true ones are a thousand times smaller.',
  tables: [
    {
      source: 'Tables 1-2',
      title: 'Errors of one soliton',
      setup: 'ε = 3, μ = 1, h = 0.1, dt = 0.01, at t = 1.',
      verdict: 'conditional',
      note: 'We obtain the published errors when the result is compared with the wave at t = 0. Against the moving wave the method is over a thousand times more accurate.',
      variants: [
        {
          name: 'Against the initial wave',
          rows: [
            ...errors(0.845, '0', '0.8304 / 0.83043 | 0.4805 / 0.48057'),
            ...errors(0.3, '0', '0.1401 / 0.14016 | 0.06345 / 0.063453'),
          ],
        },
        {
          name: 'Against the moving wave',
          rows: [
            ...errors(0.845, 't', '0.8304 / 6.264e-4 | 0.4805 / 3.939e-4'),
            ...errors(0.3, 't', '0.1401 / 6.11e-5 | 0.06345 / 3.21e-5'),
          ],
        },
      ],
    },
    {
      source: 'Tables 1-2',
      title: 'Invariants of one soliton',
      setup: 'The same runs at t = 1.',
      verdict: 'reproduces',
      variants: [
        {
          rows: rowsOf(INVARIANTS, [
            [
              'speed 0.845',
              until(solitons(0.845), 1),
              '4.442863 / 4.442877 | 3.676933 / 3.676948 | 2.071312 / 2.071337 | 1.050100 / 1.050120',
            ],
            [
              'speed 0.3',
              until(solitons(0.3), 1),
              '4.442765 / 4.442774 | 2.190882 / 2.190890 | 0.438173 / 0.438178 | 0.079551 / 0.079240',
            ],
          ]),
        },
      ],
    },
    {
      source: 'Tables 3-4',
      title: 'Invariants of two and three solitons',
      setup: 'Speeds 2, 1 and 0.5.',
      verdict: 'conditional',
      note: 'We obtain the published drift when each step starts from the old level and makes three solves. The text describes an extrapolated first guess.',
      variants: [
        {
          name: 'From the old level',
          rows: rowsOf(INVARIANTS, [
            ...linesInTime(
              solitons(2, 1),
              [
                [0, '8.885730 / 8.885766 | 9.659342 / 9.659382 | 10.21918 / 10.21929 | 10.66899 / 10.66918'],
                [5, '8.882933 / 8.882972 | 9.651279 / 9.651342 | 10.18645 / 10.18665 | 10.60389 / 10.60427'],
              ],
              'two',
            ),
            ...linesInTime(
              solitons(2, 1, 0.5),
              [
                [0, '13.32867 / 13.32865 | 12.51994 / 12.51994 | 11.22839 / 11.22847 | 11.01963 / 11.01980'],
                [5, '13.32601 / 13.32599 | 12.51229 / 12.51230 | 11.19669 / 11.19675 | 10.95638 / 10.95657'],
              ],
              'three',
            ),
          ]),
        },
        {
          name: 'As stated: extrapolated',
          rows: rowsOf(
            [scalar('I2')],
            linesOver(
              'two, t = 5, solves',
              (iterations) => until(withOptions(solitons(2, 1), { extrapolate: true, iterations }), 5),
              [
                [1, '9.651279 / 9.65076'],
                [2, '9.651279 / 9.66281'],
                [3, '9.651279 / 9.65997'],
              ],
            ),
          ),
        },
      ],
    },
  ],
};
