import type { Analysis } from '../probe';
import { crests } from './crests';
import { inverseScattering } from './scattering';
import { tallestCrest } from './tallest-crest';

export const WAVE_ANALYSES: Analysis[] = [tallestCrest, inverseScattering, crests];
