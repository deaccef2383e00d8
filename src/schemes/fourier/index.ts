import type { Scheme } from '../../problem/scheme';
import { etdrk4 } from './etdrk4';

export const FOURIER_SCHEMES: Scheme[] = [etdrk4];
