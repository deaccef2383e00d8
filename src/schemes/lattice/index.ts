import type { Scheme } from '../../problem/scheme';
import { latticeRk4 } from './lattice-rk4';

export const LATTICE_SCHEMES: Scheme[] = [latticeRk4];
