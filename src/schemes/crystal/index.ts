import type { Scheme } from '../../problem/scheme';
import { frontFixing } from './front-fixing';

export const CRYSTAL_SCHEMES: Scheme[] = [frontFixing];
