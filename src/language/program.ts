import { complex, type Complex } from '../math/complex';
import type { Expr } from './expr';
import { InputError } from './input-error';
import { primitive, type Primitive } from './primitives';

/** `args` are the positions of earlier instructions. */
export type Instruction =
  | { op: 'constant'; value: number }
  | { op: 'input'; name: string; part: 're' | 'im' }
  | { op: Primitive; args: number[] };

/** The instructions that hold a value's parts; it is real when `im` is absent. */
export interface Slots {
  re: number;
  im?: number;
}

/** Formulas as straight-line real arithmetic, with constants folded and repeats shared. Every back end starts here. */
export interface Program {
  instructions: Instruction[];
  outputs: Slots[];
}

const MAX_UNROLLED_POWER = 1024;

class Builder {
  readonly instructions: Instruction[] = [];
  private readonly seen = new Map<string, number>();
  /** The chain rule uses one subtree many times. */
  private readonly lowered = new Map<Expr, Slots>();

  constructor(private readonly complexNames: readonly string[]) {}

  lower(expr: Expr): Slots {
    if (!this.lowered.has(expr)) this.lowered.set(expr, this.translate(expr));
    return this.lowered.get(expr)!;
  }

  private translate(expr: Expr): Slots {
    switch (expr.kind) {
      case 'number':
        return { re: this.constant(expr.value) };
      case 'name':
        return this.name(expr.name);
      case 'sum':
        return expr.args.map((arg) => this.lower(arg)).reduce((a, b) => this.add(a, b));
      case 'product':
      case 'divisor':
        return (expr.kind === 'product' ? expr.args : [expr]).reduce<Slots>(
          (a, arg) =>
            arg.kind === 'divisor'
              ? this.divide(a, this.lower(arg.args[0]))
              : this.multiply(a, this.lower(arg)),
          { re: this.constant(1) },
        );
      case 'negate':
        return this.each(this.lower(expr.args[0]), (part) => this.op('negate', part));
      case 'power':
        return this.power(...expr.args);
      case 'call':
        return this.call(expr);
      case 'derivative':
        throw new InputError('A derivative cannot stand here.', { span: expr.span });
    }
  }

  valueOf(slot: number | undefined): number | undefined {
    if (slot === undefined) return 0;
    const instruction = this.instructions[slot];
    return instruction.op === 'constant' ? instruction.value : undefined;
  }

  private emit(key: string, instruction: Instruction): number {
    if (!this.seen.has(key)) this.seen.set(key, this.instructions.push(instruction) - 1);
    return this.seen.get(key)!;
  }

  private constant(value: number): number {
    return this.emit(String(value), { op: 'constant', value: value + 0 });
  }

  private op(op: Primitive, ...args: number[]): number {
    const values = args.map((arg) => this.valueOf(arg));
    if (values.every((value) => value !== undefined)) return this.constant(primitive(op)(...values));
    const [a, b] = values;
    if (op === 'multiply' && (a === 0 || b === 0)) return this.constant(0);
    if ((op === 'multiply' && a === 1) || (op === 'add' && a === 0)) return args[1];
    if (
      ((op === 'multiply' || op === 'divide') && b === 1) ||
      ((op === 'add' || op === 'subtract') && b === 0)
    )
      return args[0];
    return this.emit(`${op} ${args.join(' ')}`, { op, args });
  }

  private pair(re: number, im: number): Slots {
    return this.valueOf(im) === 0 ? { re } : { re, im };
  }

  private parts({ re, im }: Slots): [number, number] {
    return [re, im ?? this.constant(0)];
  }

  private each({ re, im }: Slots, change: (part: number) => number): Slots {
    return im === undefined ? { re: change(re) } : this.pair(change(re), change(im));
  }

  private name(name: string): Slots {
    if (name === 'pi') return { re: this.constant(Math.PI) };
    if (name === 'i') return { re: this.constant(0), im: this.constant(1) };
    const input = (part: 're' | 'im'): number => this.emit(`${part}:${name}`, { op: 'input', name, part });
    return this.complexNames.includes(name) ? { re: input('re'), im: input('im') } : { re: input('re') };
  }

  private times(a: number, b: number): number {
    return this.op('multiply', Math.min(a, b), Math.max(a, b));
  }

  private add(x: Slots, y: Slots): Slots {
    const [[a, b], [c, d]] = [this.parts(x), this.parts(y)];
    return this.pair(this.op('add', a, c), this.op('add', b, d));
  }

  private multiply(x: Slots, y: Slots): Slots {
    const [[a, b], [c, d]] = [this.parts(x), this.parts(y)];
    return this.pair(
      this.op('subtract', this.times(a, c), this.times(b, d)),
      this.op('add', this.times(a, d), this.times(b, c)),
    );
  }

  private conjugate(z: Slots): Slots {
    return z.im === undefined ? z : { re: z.re, im: this.op('negate', z.im) };
  }

  private squaredModulus(z: Slots): number {
    const [a, b] = this.parts(z);
    return this.op('add', this.times(a, a), this.times(b, b));
  }

  private divide(x: Slots, y: Slots): Slots {
    if (y.im === undefined) return this.each(x, (part) => this.op('divide', part, y.re));
    return this.divide(this.multiply(x, this.conjugate(y)), { re: this.squaredModulus(y) });
  }

  private power(baseExpr: Expr, exponentExpr: Expr): Slots {
    const exponent = this.lower(exponentExpr);
    const n = exponent.im === undefined ? this.valueOf(exponent.re) : undefined;
    if (n !== undefined && Number.isInteger(n) && Math.abs(n) <= MAX_UNROLLED_POWER) {
      const isEvenModulus = baseExpr.kind === 'call' && baseExpr.name === 'abs' && n % 2 === 0;
      return isEvenModulus
        ? this.integerPower({ re: this.squaredModulus(this.lower(baseExpr.args[0])) }, n / 2)
        : this.integerPower(this.lower(baseExpr), n);
    }
    const base = this.lower(baseExpr);
    if (base.im === undefined && exponent.im === undefined)
      return { re: this.op('pow', base.re, exponent.re) };
    return this.complexCall('exp', this.multiply(exponent, this.complexCall('log', base)!))!;
  }

  private integerPower(base: Slots, n: number): Slots {
    const one = { re: this.constant(1) };
    if (n <= 0) return n === 0 ? one : this.divide(one, this.integerPower(base, -n));
    const root = this.integerPower(base, n >> 1);
    const even = this.multiply(root, root);
    return n % 2 ? this.multiply(even, base) : even;
  }

  private call({ name, args, span }: Expr & { kind: 'call' }): Slots {
    if (name === 'H' || name === 'laplacian')
      throw new InputError(`"${name}" acts only on fields, in an equation or an integral.`, { span });
    const values = args.map((arg) => this.lower(arg));
    if (['conj', 're', 'im', 'arg'].includes(name) || values.some((value) => value.im !== undefined)) {
      const result = this.complexCall(name, values[0]);
      if (!result) throw new InputError(`"${name}" takes real arguments only.`, { span });
      return result;
    }
    const slots = values.map((value) => value.re);
    if (name === 'min' || name === 'max') return { re: slots.reduce((a, b) => this.op(name, a, b)) };
    if (!['sn', 'cn', 'dn'].includes(name)) return { re: this.op(name as Primitive, ...slots) };
    const wave = this.op(name === 'cn' ? 'cos' : 'sin', this.op('jacobiAmplitude', ...slots));
    if (name !== 'dn') return { re: wave };
    return {
      re: this.op(
        'sqrt',
        this.op('subtract', this.constant(1), this.times(slots[1], this.times(wave, wave))),
      ),
    };
  }

  private complexCall(name: string, z: Slots): Slots | undefined {
    const [a, b] = this.parts(z);
    const of = (other: string): Slots => this.complexCall(other, z)!;
    const product = (first: Primitive, second: Primitive): number =>
      this.times(this.op(first, a), this.op(second, b));
    switch (name) {
      case 're':
        return { re: a };
      case 'im':
        return { re: b };
      case 'conj':
        return this.conjugate(z);
      case 'arg':
        return { re: this.op('atan2', b, a) };
      case 'abs':
        return { re: this.op('sqrt', this.squaredModulus(z)) };
      case 'sign':
        return this.divide(z, { re: this.op('max', of('abs').re, this.constant(Number.MIN_VALUE)) });
      case 'exp':
        return this.pair(product('exp', 'cos'), product('exp', 'sin'));
      case 'log':
        return this.pair(this.op('log', of('abs').re), of('arg').re);
      case 'sqrt':
        return this.complexCall(
          'exp',
          this.each(of('log'), (part) => this.times(this.constant(0.5), part)),
        );
      case 'sin':
        return this.pair(product('sin', 'cosh'), product('cos', 'sinh'));
      case 'cos':
        return this.pair(product('cos', 'cosh'), this.op('negate', product('sin', 'sinh')));
      case 'sinh':
        return this.pair(product('sinh', 'cos'), product('cosh', 'sin'));
      case 'cosh':
        return this.pair(product('cosh', 'cos'), product('sinh', 'sin'));
      case 'tan':
        return this.divide(of('sin'), of('cos'));
      case 'tanh':
        return this.divide(of('sinh'), of('cosh'));
      case 'sech':
        return this.divide({ re: this.constant(1) }, of('cosh'));
      default:
        return undefined;
    }
  }
}

/** Every name but pi and i is an input, real unless it is listed. */
export function toProgram(exprs: readonly Expr[], complexNames: readonly string[] = []): Program {
  const builder = new Builder(complexNames);
  const outputs = exprs.map((expr) => builder.lower(expr));
  return { instructions: builder.instructions, outputs };
}

export function isComplex(expr: Expr, complexNames: readonly string[] = []): boolean {
  return toProgram([expr], complexNames).outputs[0].im !== undefined;
}

/** The value of a formula without variables, or undefined. */
export function constantOf(expr: Expr): Complex | undefined {
  const builder = new Builder([]);
  const slots = builder.lower(expr);
  const [re, im] = [builder.valueOf(slots.re), builder.valueOf(slots.im)];
  return re === undefined || im === undefined ? undefined : complex(re, im);
}
