import type { Analysis } from '../probe';
import { tallestCrest } from './tallest-crest';

export const WAVE_ANALYSES: Analysis[] = [tallestCrest];
