import type { NodalVector } from '../../math/fft/fourier-space';
import { maxModulus } from '../../math/values';
import { blowUpLimit } from '../../problem/bounds';
import type { Problem, State } from '../../problem/problem';
import { defineScheme, type Stepper } from '../../problem/scheme';
import { combination } from './mode-matrix';
import { PERIODIC_PDE } from './periodic-pde';
import { phiFunctions } from './phi';
import { pointwiseFlows } from './pointwise-flow';
import { SpectralSystem } from './spectral-system';
import { splitForm, type SplitForm } from './split-form';

/** The half step that ends one step is taken with the one that begins the next, or else when the state is read. */
function splitStepper(problem: Problem, form: SplitForm): Stepper {
  const { model, grid, time, initial } = problem;
  const system = new SpectralSystem(form.linearPart, grid);
  const { space } = system;
  const [state, turned] = [0, 1].map(() => model.fields.map(() => space.nodalVector()));
  const [before, after] = [system.state(), system.state()];
  const [multiplier] = phiFunctions(system.form.linear, time.dt, space.modes);
  const disperse = system.combine(after, [combination([1 / space.points, multiplier]), before]);
  const [halfFlow, wholeFlow] = pointwiseFlows(problem, form, space, [turned, state], [time.dt / 2, time.dt]);
  const limit = blowUpLimit(problem);
  model.fields.forEach(({ name }, index) => {
    const { re, im } = initial.state[name];
    state[index].re.array.set(re);
    if (im) state[index].im!.array.set(im);
  });

  const copyOf = (vectors: NodalVector[]): State =>
    Object.fromEntries(
      model.fields.map(({ name, complex }, index) => {
        const { re, im } = vectors[index];
        return [name, complex ? { re: re.array.slice(), im: im!.array.slice() } : { re: re.array.slice() }];
      }),
    );
  let isHalfOwed = false;
  let now = time.start;
  return {
    step(t) {
      (isHalfOwed ? wholeFlow : halfFlow)(t);
      for (let index = 0; index < state.length; index++) space.forward(turned[index], before[index]);
      disperse();
      if (!system.isBounded(after, limit)) return 'blow-up';
      for (let index = 0; index < state.length; index++) space.inverse(after[index], state[index]);
      isHalfOwed = true;
      now = t + time.dt;
      return 'running';
    },
    read() {
      if (!isHalfOwed) return { state: copyOf(state) };
      halfFlow(now);
      const finished = copyOf(turned);
      // At a blow-up it may be the owed half step that overflows.
      const isBounded = Object.values(finished).every((values) => maxModulus(values) <= limit);
      return { state: isBounded ? finished : copyOf(state) };
    },
  };
}

export const splitStep = defineScheme({
  ...PERIODIC_PDE,
  id: 'split-step',
  name: 'Split-step Fourier',
  summary:
    'Strang splitting. Dispersion turns the phase of each Fourier mode, and the potential and the nonlinearity turn the phase at each point. The scheme takes the two in turn, each exactly, so the power is kept to round-off.',
  formula: [
    String.raw`u_t = Lu + r(x, t, u)\,u`,
    String.raw`u^{n+1} = e^{r\Delta t/2}\,e^{L\Delta t}\,e^{r\Delta t/2}\,u^n`,
  ],
  source: { authors: 'G. Strang', title: 'On the construction and comparison of difference schemes' },
  order: () => ({ space: 'spectral', time: 2 }),
  refusal({ model }) {
    const form = splitForm(model);
    return 'refusal' in form ? form.refusal : undefined;
  },
  create: (problem) => splitStepper(problem, splitForm(problem.model) as SplitForm),
});
