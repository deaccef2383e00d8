import { Fragment, useMemo, type ReactNode } from 'react';
import type { PanelProps } from '.';
import type { WaveRow } from '../../analysis/waves/tracker';
import type { Frame } from '../../experiment/frame';
import { formatNumber } from '../../language/input-error';
import { ExportTable } from '../controls/ExportTable';
import { asPower, cell } from '../controls/format';
import { Hint } from '../controls/Row';
import { More } from '../controls/Section';
import { useShown } from '../player/use-shown';
import { Swatch } from '../plots/Legend';
import { useLook } from '../plots/look';
import { trackColour } from '../simulate/Tracks';
import { OneByOne } from './TracesPanel';
import { trackerOf } from './tracked';

const MOST_ROWS = 10;
const MOST_COLLISIONS = 2;
const COLUMNS = [
  'wave',
  'born',
  'ended',
  'x',
  'height',
  'speed',
  'speed in theory',
  'collision at',
  'with',
  'shift',
  'shift in theory',
];

/** A line for each collision, or one for a wave that has had none. */
const exported = (rows: WaveRow[]): (string | number | undefined)[][] =>
  rows.flatMap(({ id, born, ended, x, height, speed, theorySpeed, collisions }) => {
    const ends = collisions.map(({ t, partners, shift, theoryShift }) => [
      t,
      partners.join(' '),
      shift,
      theoryShift,
    ]);
    return (ends.length > 0 ? ends : [['', '', '', '']]).map((end) => [
      id,
      born,
      ended,
      x,
      height,
      speed,
      theorySpeed,
      ...end,
    ]);
  });

function WaveTable({ rows }: { rows: WaveRow[] }): ReactNode {
  const look = useLook();
  return (
    <table aria-label="Waves" className="w-full text-right text-sm tabular-nums">
      <thead className="text-xs text-muted">
        <tr>
          {['wave', 'born', 'height', 'speed', 'theory'].map((title) => (
            <th key={title} scope="col" className="font-normal first:text-left">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ id, born, ended, height, speed, theorySpeed, collisions }) => (
          <Fragment key={id}>
            <tr className={`border-t border-line/60 ${ended === undefined ? '' : 'text-muted'}`}>
              <th scope="row" className="py-1 font-normal">
                <span className="flex items-center gap-1.5">
                  <Swatch colour={trackColour(look, id)} />
                  {id}
                </span>
              </th>
              <td>{formatNumber(born, 3)}</td>
              {[height, speed, theorySpeed].map((value, column) => (
                <td key={column}>{cell(value)}</td>
              ))}
            </tr>
            {collisions.slice(-MOST_COLLISIONS).map(({ t, partners, shift, theoryShift }) => (
              <tr key={t}>
                <td colSpan={3} className="pb-1 pl-5 text-left text-xs text-muted">
                  shift at t = {formatNumber(t, 3)}
                  {partners.length > 0 && `, passing ${partners.join(', ')}`}
                </td>
                <td>{cell(shift)}</td>
                <td>{cell(theoryShift)}</td>
              </tr>
            ))}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

function Prediction({ scalars }: Frame): ReactNode {
  const count = scalars.predictedSolitons;
  if (count === undefined) return null;
  const heights = Array.from({ length: count }, (_, index) => scalars[`predictedAmplitude${index + 1}`])
    .filter(Number.isFinite)
    .slice(0, MOST_ROWS);
  return (
    <p className="text-sm">
      Inverse scattering predicts {count === 1 ? 'one soliton' : `${count || 'no'} solitons`}
      {count > 0 &&
        `, ${count === 1 ? 'of height' : 'of heights'} ${heights.map((height) => formatNumber(height)).join(', ')}${heights.length < count ? ' and less' : ''}`}
      .
    </p>
  );
}

/** The crests of the run, measured and beside theory. Their tracks are drawn on the map while this is open. */
export default function WavesPanel({ info }: PanelProps): ReactNode {
  const shown = useShown(400);
  const followed = useMemo(
    () => info.quantities.filter(({ role, name }) => role === 'crest' || name === 'shapeError'),
    [info],
  );
  if (!shown) return null;
  const rows = trackerOf(shown)
    .table()
    .filter(({ ended, isSolitary }) => ended === undefined || isSolitary);
  const { radiation, radiationShare } = shown.frame.scalars;
  return (
    <>
      {rows.length > 0 ? (
        <WaveTable rows={rows.slice(0, MOST_ROWS)} />
      ) : (
        <Hint>No crest stands out yet.</Hint>
      )}
      {rows.length > MOST_ROWS && <Hint>The exported table has {rows.length - MOST_ROWS} more.</Hint>}
      <Prediction {...shown.frame} />
      {radiation !== undefined && (
        <p className="text-sm">
          Radiation away from the crests:{' '}
          <span className="whitespace-nowrap">height {asPower(radiation)},</span>{' '}
          <span className="whitespace-nowrap">{asPower(radiationShare)} of ∫u².</span>
        </p>
      )}
      {followed.length > 0 && (
        <More title="Against time">
          <OneByOne quantities={followed} />
        </More>
      )}
      <div className="self-end">
        <ExportTable name="waves" table={() => ({ columns: COLUMNS, rows: exported(rows) })} />
      </div>
    </>
  );
}
