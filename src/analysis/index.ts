import { exactSolution } from './exact';
import { integrals } from './integrals';
import type { Analysis } from './probe';
import { spectrum } from './spectrum';
import { WAVE_ANALYSES } from './waves';

/** What is measured in every run that it applies to. */
export const ANALYSES: readonly Analysis[] = [integrals, exactSolution, spectrum, ...WAVE_ANALYSES];
