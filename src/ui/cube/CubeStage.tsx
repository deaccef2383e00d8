import { useEffect, type ReactNode } from 'react';
import type { StageProps } from '../simulate/stages';
import { keepIteration } from './slice';
import { SliceCard } from './SliceCard';
import { SolverRace } from './SolverRace';

/** A steady problem in the cube: a slice of the iterate, and how the solvers converge. */
export default function CubeStage({ info }: StageProps): ReactNode {
  useEffect(() => keepIteration(), []);
  return (
    <>
      <SliceCard info={info} />
      <SolverRace info={info} />
    </>
  );
}
