import { exactSolution } from './exact';
import { illPosedness } from './ill-posed';
import { integrals } from './integrals';
import type { Analysis } from './probe';
import { spectrum } from './spectrum';
import { WAVE_ANALYSES } from './waves';

/** What is measured in every run that it applies to. */
export const ANALYSES: readonly Analysis[] = [
  illPosedness,
  integrals,
  exactSolution,
  spectrum,
  ...WAVE_ANALYSES,
];
