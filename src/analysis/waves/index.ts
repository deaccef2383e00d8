import type { Analysis } from '../probe';

export const WAVE_ANALYSES: Analysis[] = [];
