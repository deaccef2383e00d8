import type { Equation } from '../../problem/equation';

export const LATTICES: Equation[] = [];
