import { add, mul, num, substitute, symbol, type Expr } from '../../language/expr';
import { InputError } from '../../language/input-error';
import type { FieldEquation, PdeModel, Term } from '../../language/model';
import { coefficientOf, monomial } from '../../language/operator';
import type { Axis } from '../../problem/grid';
import { jumpOf, withRamp } from '../../problem/periods';
import type { Problem, State } from '../../problem/problem';
import type { Scheme, Snapshot } from '../../problem/scheme';

/** By field. A field without a jump is left out. */
type Jumps = ReadonlyMap<string, number>;

function jumpsOf({ model, grid, initial }: Problem): Jumps {
  return new Map(
    model.fields
      .map(({ name }) => [name, jumpOf(model, grid, name, initial.state[name])] as const)
      .filter(([, jump]) => jump !== 0),
  );
}

/** The equations for each field minus its ramp. Of a ramp's derivatives only the first in x is not zero. */
function unwoundModel(model: PdeModel, jumps: Jumps, { start, length }: Axis): PdeModel {
  const slopeOf = (field: string): number => (jumps.get(field) ?? 0) / length;
  const restored = new Map<string, Expr>();
  for (const { name, field, operator } of model.inputs.filter(({ timeOrder }) => timeOrder === 0)) {
    const ramp = name === field ? add(symbol('x'), num(-start)) : num(coefficientOf(operator, { x: 1 }).re);
    restored.set(name, add(symbol(name), mul(num(slopeOf(field)), ramp)));
  }
  const drift = ({ name, linear, couplings }: FieldEquation): Term[] =>
    [{ field: name, timeOrder: 0, operator: linear }, ...couplings]
      .filter(({ field, timeOrder }) => timeOrder === 0 && jumps.has(field))
      .map(({ field, operator }) => ({
        operator: monomial({}, coefficientOf(operator, { x: 1 })),
        value: num(slopeOf(field)),
        text: `${field}_x`,
      }))
      .filter(({ operator }) => operator.length > 0);
  const fields = model.fields.map((field) => ({
    ...field,
    terms: [
      ...field.terms.map((term) => ({ ...term, value: substitute(term.value, restored) })),
      ...drift(field),
    ],
  }));
  return { ...model, fields };
}

function withRamps(state: State, jumps: Jumps, sign: 1 | -1, { grid }: Problem, x?: Float64Array): State {
  return Object.fromEntries(
    Object.entries(state).map(([name, values]) => [
      name,
      withRamp(values, sign * (jumps.get(name) ?? 0), grid, x),
    ]),
  );
}

function unwound(problem: Problem, jumps = jumpsOf(problem)): Problem {
  if (jumps.size === 0) return problem;
  const { model, grid, initial } = problem;
  return {
    ...problem,
    model: unwoundModel(model as PdeModel, jumps, grid.x),
    initial: {
      ...initial,
      state: withRamps(initial.state, jumps, -1, problem),
      sample: (points, t) => withRamps(initial.sample(points, t), jumps, -1, problem, points.x),
    },
  };
}

/**
 * Lets a periodic scheme carry kinks. Where the data jump by whole periods of the equation between the ends,
 * the scheme evolves the field minus a ramp, which is periodic.
 */
export function withWinding(scheme: Scheme): Scheme {
  const { stableStep, notices } = scheme;
  return {
    ...scheme,
    stableStep: stableStep && ((problem, options) => stableStep(unwound(problem), options)),
    notices: notices && ((problem, options) => notices(unwound(problem), options)),
    create(problem, options, progress) {
      const jumps = jumpsOf(problem);
      if (jumps.size === 0) return scheme.create(problem, options, progress);
      const periodic = unwound(problem, jumps);
      const refusal = scheme.refusal(periodic, options);
      if (refusal)
        throw new InputError(`${scheme.name} cannot carry a kink. ${refusal}`, { key: 'scheme.id' });
      // The scheme's own derivatives would lack the ramp's slope, so they are left to the analyses.
      const rewound = ({ derivative, ...snapshot }: Snapshot): Snapshot => ({
        ...snapshot,
        state: withRamps(snapshot.state, jumps, 1, problem, snapshot.x),
      });
      return Promise.resolve(scheme.create(periodic, options, progress)).then((stepper) => {
        const read = stepper.read.bind(stepper);
        return Object.assign(stepper, { read: async () => rewound(await read()) });
      });
    },
  };
}
