import type { Equation } from '../../problem/equation';
import { fput, toda } from './chains';
import { latticeBurgers } from './lattice-burgers';

export const LATTICES: Equation[] = [latticeBurgers, fput, toda];
