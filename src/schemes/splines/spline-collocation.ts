import { InputError } from '../../language/input-error';
import { END_VALUES, isInSet, type BoundarySet } from '../../problem/boundary';
import { PAPERS } from '../../problem/papers';
import type { Setup } from '../../problem/problem';
import { defineScheme } from '../../problem/scheme';
import { choice, number, slider } from '../../problem/settings';
import { scalarRefusal } from '../scalar-form';
import { jumpNotices } from '../walls';
import { exponentialBasis, extendedBasis, TRIGONOMETRIC_SPACING } from './bases';
import { overdrivenNotices, shapeNotices, tensionNotices } from './collocation-notices';
import { cubicCollocation } from './cubic-collocation';
import { cubicEnds, hasEndsAmong, VALUES_AND_SLOPES, waveMaker } from './ends';
import { adaptIntervals, checkIntervals, USUAL_INTERVALS } from './grid-limits';
import { quarticCollocation } from './quartic-collocation';
import { quinticCollocation } from './quintic-collocation';
import { COLLOCATED, dispersionOf, isComplexModel, splitRefusal } from './transport';

const QUINTIC = 'quintic-trigonometric';
const BASES = [
  { value: 'cubic', help: 'Cubic polynomials. With dispersion a second spline stands for the slope.' },
  { value: 'exponential', help: 'Cubic splines under a tension.' },
  { value: 'extended', help: 'Cubic splines plus a quartic term of adjustable shape.' },
  { value: 'quartic', help: 'Quartic polynomials. They take a wave-maker at one end.' },
  { value: QUINTIC, help: 'Sines and cosines, of fourth order. They take complex fields.' },
] as const;
type BasisName = (typeof BASES)[number]['value'];

/** A spacing at which the trigonometric splines are accurate, and not merely defined. */
const GOOD_SPACING = 0.25;

const hasThirdDerivative = (basis: BasisName): boolean => basis === 'quartic' || basis === QUINTIC;

function refusal(setup: Setup, basis: BasisName): string | undefined {
  const { model } = setup;
  const obstacle = splitRefusal(model);
  if (obstacle) return obstacle;
  if (isComplexModel(model) && basis !== QUINTIC)
    return `${scalarRefusal(model, COLLOCATED)} The basis "${QUINTIC}" takes complex ones.`;
  return hasThirdDerivative(basis) && dispersionOf(setup) === 0
    ? `The basis "${basis}" is for equations with the term "${model.fields[0].name}_xxx".`
    : undefined;
}

function boundaries(setup: Setup, basis: BasisName): BoundarySet[] {
  const mu = dispersionOf(setup);
  if (basis === 'quartic') return ['zero', waveMaker(mu)];
  return ['zero', 'periodic', ...(basis === QUINTIC ? [VALUES_AND_SLOPES] : cubicEnds(mu !== 0))];
}

/** The cubic family may mix its sets, and the quartic basis takes a missing slope as zero. */
function acceptsEnds(setup: Setup, basis: BasisName): boolean {
  const further = basis === 'quartic' ? [END_VALUES] : [];
  return hasEndsAmong(setup.boundary, [...boundaries(setup, basis), ...further]);
}

/** The first basis, from the one preferred, that takes the equation and its boundary, or else the equation alone. */
function suitableBasis(setup: Setup, preferred: BasisName): BasisName {
  const able = [preferred, ...BASES.map(({ value }) => value)].filter((basis) => !refusal(setup, basis));
  const takesBoundary = (basis: BasisName): boolean =>
    acceptsEnds(setup, basis) || boundaries(setup, basis).some((set) => isInSet(setup.boundary, set));
  return able.find(takesBoundary) ?? able[0] ?? preferred;
}

const isTooCoarse = ({ grid }: Setup, basis: BasisName): boolean =>
  basis === QUINTIC && grid.x.h >= TRIGONOMETRIC_SPACING;

export const splineCollocation = defineScheme({
  id: 'spline-collocation',
  name: 'Spline collocation',
  family: 'Splines and finite elements',
  task: 'evolve',
  summary:
    'The solution is a smooth spline that obeys the equation exactly at every node. Crank-Nicolson advances its coefficients with a band solve, so the step has no linear limit, and the ends can be fixed, free or driven.',
  formula: [
    String.raw`U(x) = \sum_j d_j B_j(x)`,
    String.raw`\frac{U^{n+1} - U^n}{\Delta t} + \left[a(U)\,U_x - \nu U_{xx} + \mu U_{xxx} - g(U)\right]^{n+1/2} = 0 \quad\text{at each } x_m`,
  ],
  source: PAPERS['kdv-exponential-spline'],
  options: (setup) => ({
    basis: choice<BasisName>(suitableBasis(setup, 'cubic'), BASES, {
      help: 'What the pieces of the spline are.',
    }),
    tension: slider(1, 0, 50, {
      min: 0,
      max: 1e12,
      when: { basis: ['exponential'] },
      help: 'At 0 the basis is the cubic one. More tension only adds to the error.',
    }),
    shape: slider(0, -1, 1, {
      above: -2,
      max: 1e12,
      when: { basis: ['extended'] },
      help: 'At 0 the basis is the cubic one. Any other value changes the equation that is solved.',
    }),
    start: choice(
      'slope',
      [
        { value: 'slope', help: 'The slopes of the initial data.' },
        { value: 'flat', help: 'Zero slopes, whatever the data.' },
      ],
      {
        advanced: true,
        when: { basis: ['cubic', 'exponential', 'extended'] },
        help: 'What the first spline takes at the ends.',
      },
    ),
    tolerance: number(1e-8, {
      min: 0,
      advanced: true,
      when: { basis: ['quartic'] },
      help: 'A step iterates until no value changes by more than this.',
    }),
    maxIterations: slider(30, 1, 30, {
      integer: true,
      min: 1,
      max: 1000,
      advanced: true,
      when: { basis: ['quartic'] },
      help: 'The most solves in a step. The run goes on after that many.',
    }),
  }),
  order: ({ basis, maxIterations }) => ({
    space: basis === QUINTIC ? 4 : 2,
    time: basis === 'quartic' && maxIterations === 1 ? 1 : 2,
  }),
  refusal: (setup, { basis }) => refusal(setup, basis),
  boundaries: (setup, { basis }) => boundaries(setup, basis),
  acceptsEnds: (setup, { basis }) => acceptsEnds(setup, basis),
  check(setup, { basis }) {
    checkIntervals(setup);
    if (!isTooCoarse(setup, basis)) return;
    const fewest = Math.floor(setup.grid.x.length / TRIGONOMETRIC_SPACING) + 1;
    throw new InputError(
      `The trigonometric splines need a spacing below 2π/5, which takes at least ${fewest} intervals.`,
      { key: 'grid.n' },
    );
  },
  adapt(setup, options) {
    const basis = suitableBasis(setup, options.basis);
    const [fewest, most] = USUAL_INTERVALS;
    const wanted = isTooCoarse(setup, basis) ? Math.ceil(setup.grid.x.length / GOOD_SPACING) : fewest;
    return {
      ...adaptIntervals(setup, [wanted, most]),
      ...(basis === options.basis ? {} : { options: { ...options, basis } }),
    };
  },
  notices: (problem, { basis, shape, tension }) => [
    ...jumpNotices(problem),
    ...(basis === 'extended' ? shapeNotices(problem, shape) : []),
    ...(basis === 'exponential' ? tensionNotices(problem, tension) : []),
    ...overdrivenNotices(problem),
  ],
  create(problem, { basis, tension, shape, start, tolerance, maxIterations }) {
    if (basis === 'quartic') return quarticCollocation(problem, tolerance, maxIterations);
    if (basis === QUINTIC) return quinticCollocation(problem);
    const { h } = problem.grid.x;
    const weights =
      basis === 'exponential'
        ? exponentialBasis(tension, h)
        : extendedBasis(basis === 'extended' ? shape : 0, h);
    return cubicCollocation(problem, weights, start === 'flat');
  },
});
