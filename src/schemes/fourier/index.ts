import type { Scheme } from '../../problem/scheme';
import { fourierDamped } from './damped/scheme';
import { etdrk4 } from './etdrk4';
import { fourierRk4 } from './fourier-rk4';
import { ifrk4 } from './ifrk4';
import { multisymplecticSpectral } from './multisymplectic';
import { splitStep } from './split-step';
import { withWinding } from './winding';

export const FOURIER_SCHEMES: Scheme[] = [
  etdrk4,
  ifrk4,
  splitStep,
  fourierRk4,
  multisymplecticSpectral,
  fourierDamped,
].map(withWinding);
