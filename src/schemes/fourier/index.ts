import type { Scheme } from '../../problem/scheme';
import { etdrk4 } from './etdrk4';
import { fourierRk4 } from './fourier-rk4';
import { ifrk4 } from './ifrk4';

export const FOURIER_SCHEMES: Scheme[] = [etdrk4, ifrk4, fourierRk4];
