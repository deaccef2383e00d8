import type { ReactNode } from 'react';
import { useRun } from '../player/store';
import { Guard } from '../shell/Guard';
import { stageOf } from './stages';

/** The plots of the run on screen. */
export function Stage(): ReactNode {
  const info = useRun((state) => state.info);
  if (!info) return <div className="card min-h-64 flex-1" />;
  const { id, Component } = stageOf(info);
  return (
    <Guard key={id} name="The plot">
      <Component info={info} />
    </Guard>
  );
}
