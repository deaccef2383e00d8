import { GpuFft } from '../../kernels/gpu/fft';
import type { GpuArray, Workspace } from '../../kernels/gpu/workspace';
import { add, call, mul, num, symbol } from '../../language/expr';
import { fourierSpaceOf } from '../../problem/grid';
import type { Problem } from '../../problem/problem';
import { combination } from '../fourier/mode-matrix';
import { phiFunctions } from '../fourier/phi';
import { spectralForm } from '../fourier/spectral-form';
import { splitForm, type SplitForm } from '../fourier/split-form';
import { formulaKernel, type Place } from './formulas';
import type { GpuScheme } from './gpu-scheme';
import { beyondIdentity, modeSum } from './mode-sums';
import { coordinatesOf, packedComplex, planeOf, shapeOf } from './planes';

/** No equation can hold this name. */
const SPAN = 'span of time';

/** The pointwise part over a span of time: exact for steady rates, and otherwise by the exponential midpoint rule. */
function pointwiseFlow(
  workspace: Workspace,
  { model, grid }: Problem,
  { rates, hasSteadyRates }: SplitForm,
): (from: GpuArray, t: number, span: number) => Promise<GpuArray> {
  const places = new Map<string, Place>();
  const exprs = model.fields.map(({ name, complex }, index) => {
    const { growth = num(0), frequency } = rates[index];
    const place = { array: 0, plane: 2 * index, complex };
    places.set(`start ${index}`, place).set(name, { ...place, array: hasSteadyRates ? 0 : 1 });
    const exponent = mul(symbol(SPAN), add(growth, mul(symbol('i'), frequency)));
    return mul(symbol(`start ${index}`), call('exp', exponent));
  });
  const inputs = { points: grid.points, places, fixed: coordinatesOf(grid), complex: true };
  const whole = formulaKernel(workspace, exprs, inputs);
  if (hasSteadyRates) return (from, t, span) => whole([from], { t, [SPAN]: span });
  const toMiddle = formulaKernel(workspace, exprs, inputs);
  return async (from, t, span) =>
    whole([from, await toMiddle([from, from], { t, [SPAN]: span / 2 })], { t, [SPAN]: span });
}

/** As on the CPU, the half step that ends a step is taken with the one that begins the next. */
export const splitStepOnGpu: GpuScheme = (workspace, problem) => {
  const { model, grid, initial } = problem;
  const [{ dt }, { points }, { fields }] = [problem.time, grid, model];
  const { transform } = new GpuFft(workspace, shapeOf(grid), fields.length);
  const form = splitForm(model) as SplitForm;
  const flow = pointwiseFlow(workspace, problem, form);
  const { linear } = spectralForm(form.linearPart, fourierSpaceOf(grid, true));
  const [multiplier] = phiFunctions(linear, dt, points);
  // Only the change goes through the transforms, so that their round-off does not pile up in the state.
  const change = combination([1 / points, beyondIdentity(multiplier, points)]);
  const disperse = modeSum(workspace, points, fields.length, [[change, { 0: 1 }]]);
  const sum = modeSum(workspace, points, fields.length, [[1, { 0: 1, 1: 1 }]]);
  const length = 2 * fields.length * points;
  const [upload, download] = [workspace.uploader(length), workspace.downloader(length)];
  let state: GpuArray;
  let span = dt / 2;
  return {
    async reset() {
      const values = fields.map(({ name }) => initial.state[name]);
      state = await upload(packedComplex(values, points));
      span = dt / 2;
    },
    async step(t) {
      const turned = await flow(state, t, span);
      const spectra = await disperse(await transform(turned, 'forward'));
      state = await sum(turned, await transform(spectra, 'inverse'));
      span = dt;
    },
    async read(t) {
      const stack = await download(await flow(state, t, dt / 2));
      return Object.fromEntries(
        fields.map(({ name, complex }, index) => {
          const re = planeOf(stack, 2 * index, points);
          return [name, complex ? { re, im: planeOf(stack, 2 * index + 1, points) } : { re }];
        }),
      );
    },
  };
};
