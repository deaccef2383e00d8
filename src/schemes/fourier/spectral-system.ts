import type { Arena, ComplexVector, Product } from '../../kernels/wasm/arena';
import type { Input, PdeModel } from '../../language/model';
import { isScalar, symbolOn } from '../../language/operator';
import { compilePointwise, type Pointwise } from '../../language/pointwise';
import type { FourierSpace, Modes, NodalVector } from '../../math/fft/fourier-space';
import { maxModulus } from '../../math/values';
import { fourierSpaceOf, pointsOf, type Grid } from '../../problem/grid';
import type { State } from '../../problem/problem';
import type { ModeMatrix } from './mode-matrix';
import { isComplexModel, spectralForm, type SpectralChoices, type SpectralForm } from './spectral-form';

/** One spectrum per component of the state, or per term. */
export type Spectra = ComplexVector[];

/** matrix × of, or matrix × (of + weight × other). */
export type Part = [matrix: ModeMatrix, of: Spectra, plus?: [weight: number, other: Spectra]];

/** Transforms the terms, `delay` after the start of the step, into `terms`; then sets `out` to the sum of the parts. */
export interface Stage {
  delay: number;
  terms: Spectra;
  out: Spectra;
  /** Only the first may read this stage's own terms, and none may read `out`. */
  parts: Part[];
}

/** A model's spectral form in an arena. Its methods prepare the operations that a scheme then repeats. */
export class SpectralSystem {
  readonly space: FourierSpace;
  readonly form: SpectralForm;
  private readonly arena: Arena;
  private readonly uploaded = new Map<Modes, ComplexVector>();
  private readonly inputs: { input: Input; nodal: NodalVector; symbol?: Modes }[];
  private readonly pointwise: Pointwise;
  private readonly scratch: ComplexVector;

  constructor(
    readonly model: PdeModel,
    grid: Grid,
    choices: SpectralChoices = {},
  ) {
    const space = (this.space = fourierSpaceOf(grid, isComplexModel(model)));
    this.arena = space.arena;
    this.form = spectralForm(model, space, choices);
    this.scratch = space.spectrum();
    this.inputs = model.inputs.map((input) => ({
      input,
      nodal: space.nodalVector(),
      symbol: isScalar(input.operator) ? undefined : symbolOn(input.operator, space, choices.flatNyquist),
    }));
    const isComplex = (name: string): boolean =>
      model.fields.some((field) => field.name === name && field.complex);
    this.pointwise = compilePointwise(this.arena, space.points, this.form.terms, {
      varying: new Map(
        this.inputs.map(({ input, nodal }) => [
          input.name,
          isComplex(input.field) ? nodal : { re: nodal.re },
        ]),
      ),
      fixed: new Map(Object.entries(pointsOf(grid)).map(([name, values]) => [name, space.shuffle(values)])),
    });
  }

  /** Spectra for the components, zero or else those of `state`. */
  state(state?: State): Spectra {
    return this.form.components.map(({ name }) => {
      if (!state) return this.space.spectrum();
      const { re, im } = this.space.analyse(state[name]);
      return this.arena.complexFrom(re, im);
    });
  }

  /** Spectra for the terms. */
  terms(): Spectra {
    return this.form.terms.map(() => this.space.spectrum());
  }

  /** Prepares `out` = the sum of the parts. `out` must not be among the inputs. */
  combine(out: Spectra, ...parts: Part[]): () => void {
    return inSequence(
      out.map((spectrum, row) => this.arena.sumOfProducts(spectrum, this.products(row, parts))),
    );
  }

  /** Prepares a step of two or more stages. The first takes its terms at `state`, and each other at the `out` before it. */
  stages(state: Spectra, stages: Stage[]): (t: number) => void {
    const operations =
      this.fuse(state, stages) ??
      stages.map(({ terms, out, parts }, index) =>
        inSequence([this.evaluate(terms, stages[index - 1]?.out ?? state), this.combine(out, ...parts)]),
      );
    return (t) => {
      for (let index = 0; index < stages.length; index++) operations[index](t + stages[index].delay);
    };
  }

  /** Prepares `out` = the unscaled transforms of the terms, at `state` and a time. */
  evaluate(out: Spectra, state: Spectra): (t: number) => void {
    const { space, scratch, pointwise, arena } = this;
    const { forward, inverse } = space.shuffled;
    const toNodes = this.inputs.flatMap(({ input, nodal, symbol }) => {
      const of =
        state[
          this.form.components.findIndex(
            ({ field, timeOrder }) => field.name === input.field && timeOrder === input.timeOrder,
          )
        ];
      if (!symbol) return [() => inverse(of, nodal)];
      return [
        arena.sumOfProducts(scratch, [{ factor: this.upload(symbol), of }]),
        () => inverse(scratch, nodal),
      ];
    });
    const toModes = pointwise.outputs.map(({ re, im }, index) => {
      const values = space.complex ? { re, im: im ?? arena.vector(space.points) } : { re };
      return () => forward(values, out[index]);
    });
    return inSequence([...toNodes, pointwise.run, ...toModes]);
  }

  /** Whether every component is finite, and every field's modulus is at most `limit`. */
  isBounded(state: Spectra, limit: number): boolean {
    const { components } = this.form;
    for (let index = 0; index < state.length; index++) {
      // Twice the sum of the coefficients bounds the values, and needs no transform.
      const bound = 2 * this.arena.sumOfParts(state[index]);
      if (bound <= limit) continue;
      if (!Number.isFinite(bound)) return false;
      if (components[index].timeOrder === 0 && maxModulus(this.space.synthesise(state[index])) > limit)
        return false;
    }
    return true;
  }

  copy(to: Spectra, from: Spectra): void {
    for (let index = 0; index < to.length; index++) {
      to[index].re.array.set(from[index].re.array);
      to[index].im.array.set(from[index].im.array);
    }
  }

  nodalState(state: Spectra): State {
    return Object.fromEntries(
      this.form.components.map(({ name, field }, index) => {
        const values = this.space.synthesise(state[index]);
        return [name, field.complex ? values : { re: values.re }];
      }),
    );
  }

  /** The stages with their sums inside the transforms, for one real field on a line with one term in that field alone. */
  private fuse(state: Spectra, stages: Stage[]): ((t: number) => void)[] | undefined {
    const { space, inputs, pointwise, scratch } = this;
    const { staged } = space;
    if (
      !staged ||
      state.length !== 1 ||
      inputs.length !== 1 ||
      inputs[0].symbol ||
      pointwise.outputs.length !== 1
    )
      return undefined;
    const sums = stages.map(({ parts }) => this.products(0, parts));
    const last = stages.length - 1;
    const fits = ([lead, second, ...rest]: Product[], index: number): boolean =>
      lead?.of === stages[index].terms[0] &&
      !!second &&
      !second.plus &&
      (index === last ? rest.length > 0 && !lead.plus : rest.length === 0);
    if (!sums.every(fits)) return undefined;

    const nodal = inputs[0].nodal.re.address;
    const squares = staged.canSquare && !!pointwise.squared;
    const values = squares ? nodal : pointwise.outputs[0].re.address;
    return sums.map(([lead, second, ...rest], index) => {
      const [out] = stages[index].out;
      return inSequence([
        ...(index === 0 ? [staged.begin(state[0], nodal, squares)] : []),
        ...(squares ? [] : [pointwise.run]),
        ...(index === last
          ? [
              this.arena.sumOfProducts(scratch, rest),
              staged.finish(values, out, lead.factor, second, scratch),
            ]
          : [staged.through(values, out, lead, second, nodal, squares)]),
      ]);
    });
  }

  private products(row: number, parts: Part[]): Product[] {
    return parts.flatMap(([matrix, of, plus]) =>
      matrix[row].flatMap((entry, column) =>
        entry
          ? {
              factor: this.upload(entry),
              of: of[column],
              plus: plus && { weight: plus[0], other: plus[1][column] },
            }
          : [],
      ),
    );
  }

  private upload(modes: Modes): ComplexVector {
    if (!this.uploaded.has(modes)) this.uploaded.set(modes, this.arena.complexFrom(modes.re, modes.im));
    return this.uploaded.get(modes)!;
  }
}

/** One operation that hands its argument, if any, to each of these in turn. */
export function inSequence(operations: (() => void)[]): () => void;
export function inSequence(operations: ((t: number) => void)[]): (t: number) => void;
export function inSequence(operations: ((t: number) => void)[]): (t: number) => void {
  if (operations.length === 1) return operations[0];
  return (t) => {
    for (let index = 0; index < operations.length; index++) operations[index](t);
  };
}
