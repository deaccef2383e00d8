import { choice, flag } from '../../problem/settings';

/** The options of every Fourier method for the waves of the Burgers lattice. */
export const KERNEL_OPTIONS = {
  kernel: choice(
    'exact',
    [
      { value: 'exact', help: 'Spectrally accurate' },
      { value: 'trapezoid', help: "The paper's rule, of second order. 1/h must be a whole number." },
    ],
    { help: 'How the integral over [x - 1, x + 1] is taken.' },
  ),
  spectrum: flag(false, {
    advanced: true,
    help: 'Adds kappa1 to kappa5, the lowest eigenvalues of the dual Hessian at the wave.',
  }),
};
