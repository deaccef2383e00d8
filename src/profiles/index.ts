import type { Scheme } from '../problem/scheme';

export const PROFILE_SCHEMES: Scheme[] = [];
