import { cDiv, complex, type Complex } from '../math/complex';
import { Expander, type Piece } from './expand';
import {
  add,
  derivative,
  findAll,
  isNumber,
  isOversized,
  mentions,
  mul,
  namesIn,
  nodeBudget,
  num,
  substitute,
  symbol,
  type Expr,
} from './expr';
import { InputError, within, type Span } from './input-error';
import { InputTable } from './inputs';
import type { FieldEquation, Input, PdeModel, Term } from './model';
import { addOperators, compose, monomial, scaleOperator, type Operator } from './operator';
import type { ParsedSystem } from './parser';
import { print } from './print';
import { isComplex } from './program';

export interface ModelSettings {
  /** What stands for each parameter: a number, or a formula in x, y, t and the fields. */
  params: ReadonlyMap<string, Expr>;
  dimensions: 1 | 2;
  /** Fields that are complex even if their equations would keep them real. */
  complexFields?: readonly string[];
  /** Prepares the equations once their parameters are in place, as seeding `noise` does. */
  prepare?: (expr: Expr) => Expr;
}

const ONE_DIMENSION = 'it uses y, and the grid has one dimension.';

const asExpr = ({ re, im }: Complex): Expr => add(num(re), mul(num(im), symbol('i')));

class ModelBuilder {
  readonly inputs: InputTable;

  constructor(
    private readonly system: ParsedSystem,
    private readonly settings: ModelSettings,
  ) {
    this.inputs = new InputTable(system.fields, settings.dimensions);
  }

  equations(): FieldEquation[] {
    const { fields, equations, text } = this.system;
    if (fields.length !== equations.length) {
      const count = `${equations.length} equation${equations.length === 1 ? '' : 's'}`;
      const cause = `Each field needs an equation of its own, separated by ";". Found ${count} for the fields ${fields.join(', ')}.`;
      throw new InputError(cause, { span: [0, text.length] });
    }
    const { params, dimensions, prepare = (expr) => expr } = this.settings;
    const expander = new Expander(fields, dimensions, this.inputs);
    const budget = nodeBudget();
    const sides = equations.map(({ left, right }) => {
      const whole: Expr = { kind: 'sum', args: [right, { kind: 'negate', args: [left] }] };
      const [across] = findAll(whole, (node) => node.kind === 'derivative' && node.orders.y > 0);
      if (across && dimensions === 1) this.refuse(across, ONE_DIMENSION);
      const filled = substitute(whole, params);
      if (isOversized(filled, budget))
        throw new InputError('With its parameters put in, this equation is too long.', {
          span: [0, text.length],
        });
      return expander.pieces(prepare(filled)).map((piece) => this.withForcingDifferentiated(piece));
    });
    const orders = new Map(
      fields.map((field) => [field, Math.max(...sides.map((pieces) => timeOrderIn(pieces, field)))]),
    );
    const taken = new Set<string>();
    return sides.map((pieces, index) => {
      const leads = (field: string): boolean =>
        orders.get(field)! > 0 && timeOrderIn(pieces, field) === orders.get(field);
      const field = fields.find((name) => !taken.has(name) && leads(name));
      if (!field) {
        pieces.forEach((piece) => this.checkPiece(piece, orders));
        const span: Span = [equations[index].left.span![0], equations[index].right.span![1]];
        throw new InputError(
          'This equation has no time derivative of a field of its own, with a constant coefficient other than 0.',
          { span },
        );
      }
      taken.add(field);
      return this.equation(field, pieces, orders);
    });
  }

  private refuse({ span }: { span?: Span }, reason: string): never {
    throw new InputError(`The term "${this.textOf(span)}" cannot be solved: ${reason}`, { span });
  }

  private textOf(span: Span | undefined): string {
    return span ? this.system.text.slice(...span) : this.system.text;
  }

  private fieldOf({ value }: Piece): string | undefined {
    return value.kind === 'name' && this.system.fields.includes(value.name) ? value.name : undefined;
  }

  private withForcingDifferentiated(piece: Piece): Piece {
    if (piece.timeOrder === 0 || this.inputs.among(namesIn(piece.value)).length > 0) return piece;
    const value = within({ span: piece.span }, () =>
      this.inputs.pointwise(derivative(piece.value, { t: piece.timeOrder })),
    );
    return { ...piece, timeOrder: 0, value };
  }

  private checkPiece(piece: Piece, orders: ReadonlyMap<string, number>): void {
    if (this.fieldOf(piece)) {
      if (piece.timeOrder > 2)
        this.refuse(piece, 'the order in time is at most 2. Write a higher one as a system.');
      return;
    }
    const inputs = this.inputs.among(namesIn(piece.value));
    if (
      piece.timeOrder > 0 ||
      inputs.some(({ field, timeOrder }) => timeOrder > 0 && timeOrder >= orders.get(field)!)
    ) {
      this.refuse(
        piece,
        'the highest time derivative of a field must appear linearly, with constant coefficients.',
      );
    }
    if (this.settings.dimensions === 1 && mentions(piece.value, ['y'])) this.refuse(piece, ONE_DIMENSION);
  }

  private equation(name: string, given: Piece[], orders: ReadonlyMap<string, number>): FieldEquation {
    given.forEach((piece) => this.checkPiece(piece, orders));
    const timeOrder = orders.get(name) as 1 | 2;
    const sumOf = (list: Piece[], field: string, order: number): Operator =>
      addOperators(
        ...list
          .filter((piece) => this.fieldOf(piece) === field && piece.timeOrder === order)
          .map((piece) => piece.operator),
      );

    // Dividing by the lowest monomial of the inertia turns (u_t + ...)_x = u into u_t + ... = ∂x⁻¹ u.
    const [lowest] = sumOf(given, name, timeOrder);
    if (lowest.y > 0 || lowest.hilbert > 0) {
      const piece = given.find((other) => this.fieldOf(other) === name && other.timeOrder === timeOrder)!;
      this.refuse(
        piece,
        'it leaves the time derivative undetermined. Only a derivative in x may stand around it.',
      );
    }
    const divisor = monomial({ x: -lowest.x }, cDiv(complex(-1), lowest.coefficient));
    const pieces = given.map((piece) => ({ ...piece, operator: compose(divisor, piece.operator) }));

    for (const piece of pieces) {
      const field = this.fieldOf(piece);
      if (field && field !== name && piece.timeOrder >= orders.get(field)!) {
        this.refuse(piece, `the highest time derivative of ${field} may stand only in its own equation.`);
      }
      const isNonlinear = !field && this.inputs.among(namesIn(piece.value)).length > 0;
      if (isNonlinear && piece.operator.some(({ x, y }) => x < 0 && y === 0)) {
        this.refuse(
          piece,
          'beside a mixed derivative in x and t, a nonlinear term must be written as a derivative, (...)_x.',
        );
      }
    }
    const terms = this.terms(pieces.filter((piece) => !this.fieldOf(piece)));
    const couplings = this.system.fields
      .filter((field) => field !== name)
      .flatMap((field) =>
        [0, 1].map((order) => ({ field, timeOrder: order, operator: sumOf(pieces, field, order) })),
      )
      .filter(({ operator }) => operator.length > 0);
    const linear = sumOf(pieces, name, 0);
    const damping = timeOrder === 2 ? sumOf(pieces, name, 1) : [];
    const operators = [linear, damping, ...[...couplings, ...terms].map(({ operator }) => operator)];
    return {
      name,
      complex: false,
      timeOrder,
      inertia: scaleOperator(sumOf(pieces, name, timeOrder), complex(-1)),
      linear,
      damping,
      couplings,
      terms,
      zeroMean: operators.flat().some(({ x }) => x < 0),
    };
  }

  /** Gathers equal formulas under one operator, then formulas under like operators, so that few transforms are needed. */
  private terms(pieces: Piece[]): Term[] {
    const byValue = groupBy(pieces, ({ value }) => print(value))
      .map((group) => ({
        group,
        value: group[0].value,
        operator: addOperators(...group.map(({ operator }) => operator)),
      }))
      .filter(({ operator, value }) => operator.length > 0 && !isNumber(value, 0));
    const shapeOf = (operator: Operator): string =>
      JSON.stringify(
        operator.map((term) => ({ ...term, coefficient: cDiv(term.coefficient, operator[0].coefficient) })),
      );
    return groupBy(byValue, ({ operator }) => shapeOf(operator)).map((like) => {
      const { operator } = like[0];
      const weight = (other: Operator): Expr => asExpr(cDiv(other[0].coefficient, operator[0].coefficient));
      const texts = like.flatMap(({ group }) => group.map(({ span }) => this.textOf(span)));
      return {
        operator,
        value: add(...like.map((part) => mul(weight(part.operator), part.value))),
        text: [...new Set(texts)].join(', '),
      };
    });
  }
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** The highest time derivative of the field whose terms do not cancel. */
function timeOrderIn(pieces: Piece[], field: string): number {
  const own = pieces.filter(({ value }) => value.kind === 'name' && value.name === field);
  const live = groupBy(own, ({ timeOrder }) => String(timeOrder)).filter(
    (group) => addOperators(...group.map(({ operator }) => operator)).length > 0,
  );
  return Math.max(0, ...live.map(([{ timeOrder }]) => timeOrder));
}

/** A field is complex if its equation has a complex coefficient or is driven by something complex. */
function markComplexFields(
  fields: FieldEquation[],
  inputs: Input[],
  declared: readonly string[],
): FieldEquation[] {
  const complexInputs = inputs.filter(({ field }) => declared.includes(field)).map(({ name }) => name);
  const found = fields.filter(({ name, inertia, linear, damping, couplings, terms }) => {
    const monomials = [
      inertia,
      linear,
      damping,
      ...[...couplings, ...terms].map(({ operator }) => operator),
    ].flat();
    return (
      terms.filter(({ value }) => isComplex(value, complexInputs)).length > 0 ||
      declared.includes(name) ||
      monomials.some(({ coefficient }) => coefficient.im !== 0) ||
      couplings.some(({ field }) => declared.includes(field))
    );
  });
  if (found.every(({ name }) => declared.includes(name)))
    return fields.map((field) => ({ ...field, complex: declared.includes(field.name) }));
  return markComplexFields(
    fields,
    inputs,
    found.map(({ name }) => name),
  );
}

/** Reads parsed equations as a model, or refuses them with the term that is in the way. */
export function buildModel(system: ParsedSystem, settings: ModelSettings): PdeModel {
  const builder = new ModelBuilder(system, settings);
  // A fault in a part that the chain rule wrote has no place of its own.
  return within({ span: [0, system.text.length] }, () => {
    const equations = builder.equations();
    const inputs = builder.inputs.among(
      equations.flatMap(({ terms }) => terms.flatMap(({ value }) => [...namesIn(value)])),
    );
    const fields = markComplexFields(equations, inputs, settings.complexFields ?? []);
    return { kind: 'pde', dimensions: settings.dimensions, inputs, fields };
  });
}
