import type { Equation } from '../../problem/equation';
import { crystalGrowth } from './crystal-growth';
import { degenerateElliptic } from './degenerate-elliptic';

export const OTHER_PROBLEMS: Equation[] = [crystalGrowth, degenerateElliptic];
