import type { Scheme } from '../../problem/scheme';

export const DIFFERENCE_SCHEMES: Scheme[] = [];
