import { GpuFft } from '../../kernels/gpu/fft';
import type { GpuArray, Workspace } from '../../kernels/gpu/workspace';
import { add, call, mul, num, symbol } from '../../language/expr';
import type { Component, PdeModel } from '../../language/model';
import { symbolOn } from '../../language/operator';
import type { FourierSpace } from '../../math/fft/fourier-space';
import { fourierSpaceOf, type Grid } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import { etdrk4Coefficients } from '../fourier/etdrk4';
import { spectralForm, type SpectralForm } from '../fourier/spectral-form';
import { formulaKernel, type Formulas, type Place } from './formulas';
import type { GpuScheme } from './gpu-scheme';
import { beyondIdentity, modeSum } from './mode-sums';
import { coordinatesOf, packedComplex, planeOf, shapeOf } from './planes';

type Terms = (state: GpuArray, t: number) => Promise<GpuArray>;

/** For each of the four stages, the unscaled transforms of the terms. Each keeps its result through the step. */
function stageTerms(
  workspace: Workspace,
  problem: Problem,
  space: FourierSpace,
  form: SpectralForm,
): Terms[] {
  const { grid } = problem;
  const { inputs, fields } = problem.model as PdeModel;
  // A linear equation has no terms, and no product reads what stands in for them.
  if (form.terms.length === 0) return Array<Terms>(4).fill(async (state) => state);
  const places = new Map(
    inputs.map(({ name, field }, index): [string, Place] => [
      name,
      { array: 0, plane: 2 * index, complex: fields.find((other) => other.name === field)!.complex },
    ]),
  );
  const fixed = coordinatesOf(grid);
  const pointwise = formulaKernel(workspace, form.terms, {
    points: grid.points,
    places,
    fixed,
    complex: true,
  });
  const termsFft = new GpuFft(workspace, shapeOf(grid), form.terms.length);
  let toNodes = async (state: GpuArray): Promise<GpuArray> => state;
  if (inputs.length > 0) {
    const symbols = inputs.map(({ field, timeOrder, operator }) =>
      form.components.map((other) =>
        other.field.name === field && other.timeOrder === timeOrder ? symbolOn(operator, space) : undefined,
      ),
    );
    const differentiate = modeSum(workspace, space.modes, inputs.length, [[symbols, { 0: 1 }]]);
    const { transform } =
      inputs.length === form.terms.length ? termsFft : new GpuFft(workspace, shapeOf(grid), inputs.length);
    toNodes = async (state) => transform(await differentiate(state), 'inverse');
  }
  return [termsFft.lasting(), termsFft.lasting(), termsFft.lasting(), termsFft.transform].map(
    (transform) => async (state, t) => transform(await pointwise([await toNodes(state)], { t }), 'forward'),
  );
}

/** Keeps real fields real. No term sees the imaginary part that round-off leaves, so a linear instability would feed it. */
function realProjection(workspace: Workspace, grid: Grid, components: Component[]): Formulas {
  const [nx, ny] = shapeOf(grid);
  const row = `Math.floor(j * ${1 / nx})`;
  const column = `(j - ${row} * ${nx})`;
  const opposite = `Math.sign(${column}) * (${nx} - ${column}) + Math.sign(${row}) * (${ny} - ${row}) * ${nx}`;
  const places = new Map<string, Place>();
  const exprs = components.map(({ field }, index) => {
    const place = { array: 0, plane: 2 * index, complex: true };
    const [own, other] = [`mode ${index}`, `opposite ${index}`];
    places.set(own, place).set(other, { ...place, node: opposite });
    return field.complex ? symbol(own) : mul(num(0.5), add(symbol(own), call('conj', symbol(other))));
  });
  return formulaKernel(workspace, exprs, { points: grid.points, places, complex: true });
}

export const etdrk4OnGpu: GpuScheme = (workspace, problem, { dealias }) => {
  const { grid, initial } = problem;
  const { dt } = problem.time;
  const space = fourierSpaceOf(grid, true);
  const { modes } = space;
  const form = spectralForm(problem.model as PdeModel, space, { dealias: dealias === true });
  const { components } = form;
  const terms = stageTerms(workspace, problem, space, form);
  const { full, half, q, f1, f2, f3 } = etdrk4Coefficients(form, dt, modes);
  const halfStep = (weights: Record<number, number>): ReturnType<typeof modeSum> =>
    modeSum(workspace, modes, components.length, [
      [half, { 0: 1 }],
      [q, weights],
    ]);
  const [stageA, stageB, stageC] = [halfStep({ 1: 1 }), halfStep({ 1: 1 }), halfStep({ 1: -1, 2: 2 })];
  const finish = modeSum(workspace, modes, components.length, [
    [f1, { 1: 1 }],
    [f2, { 2: 1, 3: 1 }],
    [f3, { 4: 1 }],
    [beyondIdentity(full, modes), { 0: 1 }],
    [1, { 0: 1 }],
  ]);
  const project = realProjection(workspace, grid, components);
  const length = 2 * components.length * modes;
  const [upload, download] = [workspace.uploader(length), workspace.downloader(length)];
  let v: GpuArray;
  return {
    async reset() {
      const spectra = components.map(({ name }) => space.analyse(initial.state[name]));
      v = await upload(packedComplex(spectra, modes));
    },
    async step(t) {
      const n1 = await terms[0](v, t);
      const a = await stageA(v, n1);
      const n2 = await terms[1](a, t + dt / 2);
      const n3 = await terms[2](await stageB(v, n2), t + dt / 2);
      const n4 = await terms[3](await stageC(a, n1, n3), t + dt);
      v = await project([await finish(v, n1, n2, n3, n4)]);
    },
    async read() {
      const stack = await download(v);
      return Object.fromEntries(
        components.map(({ name, field }, index) => {
          const [re, im] = [0, 1].map((part) => planeOf(stack, 2 * index + part, modes));
          const values = space.synthesise({ re, im });
          return [name, field.complex ? values : { re: values.re }];
        }),
      );
    },
  };
};
