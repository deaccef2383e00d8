import { cAbs, cAdd, cDiv, cMul, complex, cScale, cSub, type Complex } from '../../../math/complex';
import { gaussLegendre } from '../../../math/quadrature';
import { indexOfMaxAbs, tabulate } from '../../../math/values';
import {
  eigenvalue,
  fromLeft,
  fromRight,
  inverse,
  jumpFactor,
  onCircle,
  ONE,
  s11,
  saddleAngle,
  turned,
  type Potential,
} from './scattering';

/** amplitude sech²(kappa (x - speed t - shift)). The shift is NaN if the data predict no regular wave. */
export interface Soliton {
  k0: number;
  kappa: number;
  amplitude: number;
  speed: number;
  shift: number;
}

const SCAN = tabulate(100, (j) => 1.01 + j / 100);
const ARC_RULE = gaussLegendre(48);

const cExp = ({ re, im }: Complex): Complex => cScale(onCircle(im), Math.exp(re));

/** The zero of s11 that the secant method finds from k, if it is real. */
function realZeroNear(data: Potential, k: number): number | undefined {
  let [previous, current] = [complex(k + 0.003), complex(k)];
  let previousValue = s11(data, previous);
  for (let iteration = 0; iteration < 30; iteration++) {
    const value = s11(data, current);
    const change = cDiv(cMul(value, cSub(current, previous)), cSub(value, previousValue));
    [previous, previousValue, current] = [current, value, cSub(current, change)];
    if (cAbs(change) < 1e-11) return Math.abs(current.im) < 1e-4 && current.re > 1 ? current.re : undefined;
  }
  return undefined;
}

function largestZero(data: Potential): number | undefined {
  const sizes = SCAN.map((k) => cAbs(s11(data, complex(k))));
  const zeros = [...SCAN]
    .filter((_, j) => sizes[j] < (sizes[j - 1] ?? Infinity) && sizes[j] <= (sizes[j + 1] ?? Infinity))
    .flatMap((k) => realZeroNear(data, k) ?? []);
  return zeros.length > 0 ? Math.max(...zeros) : undefined;
}

/** The residue constant C. The two Jost columns are compared at the data's peak, where neither has decayed. */
function normingConstant(data: Potential, k0: number): Complex {
  const k = complex(k0);
  const node = indexOfMaxAbs(data.u) & ~1;
  const nudge = 1e-5;
  const [below, above] = [k0 - nudge, k0 + nudge].map((near) => fromLeft(data, complex(near), 2)[1]);
  const slope = cScale(cSub(above, below), 1 / (2 * nudge));
  const growth = cExp(cScale(cSub(eigenvalue(k, 2), eigenvalue(k, 1)), data.start + node * data.h));
  const [left, right] = [fromLeft(data, k, 2, node), fromRight(data, k, 1, node)].map((y) => y.reduce(cAdd));
  return cDiv(cMul(growth, left), cMul(right, slope));
}

/** D(w²k0)/D(wk0): what the radiation that the soliton overtakes does to its position. */
function radiationFactor(data: Potential, k0: number, speed: number): Complex {
  const span = saddleAngle(speed) - Math.PI / 2;
  const arc = Array.from(ARC_RULE.nodes, (node, j) => {
    const s = onCircle(Math.PI / 2 + span * node);
    return { s, weight: (-span * ARC_RULE.weights[j] * Math.log(jumpFactor(data, s))) / (2 * Math.PI) };
  });
  const logDelta = (k: Complex): Complex =>
    arc.map(({ s, weight }) => cScale(cDiv(s, cSub(s, k)), weight)).reduce(cAdd);
  const logD = (k: Complex): Complex => {
    const [once, twice] = [turned(k, 1), turned(k, 2)];
    return cSub(
      cAdd(logDelta(once), logDelta(inverse(twice))),
      cAdd(logDelta(twice), logDelta(inverse(once))),
    );
  };
  return cExp(cSub(logD(turned(complex(k0), 2)), logD(turned(complex(k0), 1))));
}

/** The fastest soliton that leaves the data to the right, if there is one. */
export function emergingSoliton(data: Potential): Soliton | undefined {
  const k0 = largestZero(data);
  if (k0 === undefined) return undefined;
  const [kappa, speed] = [(k0 - 1 / k0) / 4, (k0 + 1 / k0) / 2];
  const factors = [
    turned(complex(0, 1), 2),
    cSub(complex(k0 * k0), turned(ONE, 2)),
    normingConstant(data, k0),
    radiationFactor(data, k0, speed),
  ];
  const square = factors.reduce(cMul).re / (Math.sqrt(3) * k0 * (k0 * k0 - 1));
  return { k0, kappa, amplitude: 6 * kappa * kappa, speed, shift: Math.log(square) / (2 * kappa) };
}
