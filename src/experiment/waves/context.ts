import type { Setup } from '../../problem/problem';
import type { Balance, Motion, WaveEquation } from '../../problem/profile-hints';
import { motionAt } from '../../profiles/eigenproblem';
import { waveEquationOf } from '../../profiles/wave-equation';
import { checkExperiment } from '../gate';
import type { Experiment } from '../schema';
import type { FoundWave } from './found-wave';

/** A found wave beside the problem that it solves. */
export interface WaveContext {
  document: Experiment;
  setup: Setup;
  equation: WaveEquation;
  motion: Motion;
  balance: Balance;
  /** The field less the level that it stands on. */
  excess: Float64Array;
}

export function contextOf(input: unknown, { value, field }: FoundWave): WaveContext {
  const { document, setup } = checkExperiment(input, { dropUnused: true });
  const equation = waveEquationOf(setup);
  const motion = motionAt(equation, value);
  const balance = equation.at(motion);
  const excess = field.map((u) => u - (balance.level ?? 0));
  return { document, setup, equation, motion, balance, excess };
}

export const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));
