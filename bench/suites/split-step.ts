import { compute } from '../../src/experiment/result';
import { measure } from '../../src/experiment/measure';
import { FourierSpace } from '../../src/math/fft/fourier-space';
import { baseline, bestOf, cpuMilliseconds, microsecondsPerStep, type Suite } from '../harness';

const [SIDE, STEPS, DT] = [256, 10, 0.001];

const document = {
  version: 1 as const,
  equation: { id: 'nls' },
  grid: { x: [-8, 8] as [number, number], n: SIDE, y: [-8, 8] as [number, number] },
  initial: { u: '2.5 exp(-x^2 - y^2)' },
  scheme: { id: 'split-step' },
  time: { end: 10 * STEPS * DT, dt: DT },
};

/** Milliseconds for a transform of a square grid and its inverse. */
function roundTrip(n: number, complex: boolean): Promise<number> {
  const space = new FourierSpace({ n, length: 1 }, { n, length: 1 }, complex);
  const [nodal, spectrum] = [space.nodalVector(), space.spectrum()];
  const work = (): void => {
    space.forward(nodal, spectrum);
    space.inverse(spectrum, nodal);
  };
  return bestOf(40, work, cpuMilliseconds);
}

export const suite: Suite = {
  title: 'Split-step Fourier against NumPy',
  async run(report) {
    const name = `NLS, ${SIDE} x ${SIDE}`;
    const own = await microsecondsPerStep(document, STEPS);
    report.row({ name, value: own, unit: 'µs/step' });
    const absorbed = { ...document, absorber: { width: 0.1, strength: 5 } };
    report.row({
      name: `${name}, with an absorbing layer`,
      value: await microsecondsPerStep(absorbed, STEPS),
      unit: 'µs/step',
    });
    const complex = await roundTrip(SIDE, true);
    report.row({
      name: 'time of the real transform over the complex one',
      value: (await roundTrip(SIDE, false)) / complex,
      unit: 'times',
      atMost: 0.75,
    });
    // n log n alone gives 11.8.
    report.row({
      name: `time of the transform at 800 x 800 over ${SIDE} x ${SIDE}`,
      value: (await roundTrip(800, true)) / complex,
      unit: 'times',
      atMost: 20,
    });
    const numpy = baseline<{ microseconds: number; height: number }>(
      'python3',
      'bench/baselines/split_step.py',
      SIDE,
      STEPS,
    );
    if (!numpy) return report.skip('the baseline needs python3 with NumPy.');
    report.row({ name: `${name}, NumPy`, value: numpy.microseconds, unit: 'µs/step' });
    report.row({ name: 'speed-up over NumPy', value: numpy.microseconds / own, unit: 'times', atLeast: 2 });
    const height = measure({ measure: 'max' }, await compute(document), document);
    report.row({
      name: 'difference of the two final heights',
      value: Math.abs(height - numpy.height),
      unit: '',
      atMost: 1e-10,
    });
  },
};
