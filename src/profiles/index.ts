import type { Scheme } from '../problem/scheme';
import { newtonCg } from './newton-cg-scheme';
import { petviashvili } from './petviashvili-scheme';

export const PROFILE_SCHEMES: Scheme[] = [petviashvili, newtonCg];
