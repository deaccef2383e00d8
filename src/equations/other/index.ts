import type { Equation } from '../../problem/equation';

export const OTHER_PROBLEMS: Equation[] = [];
