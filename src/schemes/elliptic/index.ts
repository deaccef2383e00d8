import type { Scheme } from '../../problem/scheme';

export const ELLIPTIC_SCHEMES: Scheme[] = [];
