const line = (n: number) => ({ x: [-20, 20], n });
const plane = (n: number, ny: number) => ({ x: [-8, 8], n, y: [-7, 7], ny });

function problem(text: string, grid: object, initial: object, id: string, dt: number, rest = {}) {
  const time = { end: 200 * dt, dt };
  return {
    version: 1,
    equation: { text },
    grid,
    boundary: 'periodic',
    initial,
    scheme: { id },
    time,
    ...rest,
  };
}

const KDV = 'u_t + 6uu_x + u_xxx = 0';
const SOLITON = { u: '2sech(x + 3)^2' };

/** Runs of 200 steps that between them use every GPU kernel. */
export const GPU_PROBLEMS = {
  'NLS in the plane': problem(
    'iu_t + u_xx + u_yy + |u|^2 u = 0',
    plane(32, 16),
    { u: '1.5exp(-(x^2 + y^2)/3 + i x - i y/2)' },
    'split-step',
    0.005,
  ),
  'a typed equation in the plane': problem(
    'u_t + uu_x + u_xxx + u_xyy = 0.1u_y^2',
    plane(16, 16),
    { u: '2exp(-(x^2 + (y - 1)^2)/4)' },
    'etdrk4',
    0.005,
  ),
  KdV: problem(KDV, line(128), SOLITON, 'etdrk4', 0.002),
  'a kink': problem('u_tt = u_xx - sin(u)', line(128), { u: '4atan(exp(x/2))' }, 'etdrk4', 0.02),
  'a real and a complex field': problem(
    'iu_t + u_xx = v u; v_t + v_x = -(|u|^2)_x',
    line(128),
    { u: 'sech(x) exp(i x)', v: '-sech(x)^2' },
    'etdrk4',
    0.005,
  ),
  'every function': problem(
    'u_t = u_xx + tanh(3u) - tan(u/2) + sech(u) cos(x pi/20 - 9t) + atan(u) - |u|^1.5 sign(u) + sqrt(1 + u^2) - log(2 + u^2) + sinh(u)/cosh(u) - max(u, 0.2) + min(u, 0) + mod(u + 0.5, 7) step(u + 9) - exp(u) + erf(sin(t)) erf(cos(pi x/20))',
    line(64),
    { u: 'sin(pi x/20)/3' },
    'etdrk4',
    0.002,
  ),
  'a linear equation': problem('u_t + u_xxx = 0', line(128), SOLITON, 'etdrk4', 0.002),
  'forcing alone': problem('u_t + u_xxx = sech(x - t)', line(128), SOLITON, 'etdrk4', 0.002),
  'gain, loss and a potential': problem(
    'u_t = (0.1 + i)u_xx + cos(t) u - (1 - 2i)|u|^2 u - i sech(x) u',
    line(128),
    { u: 'sech(x - 1)' },
    'split-step',
    0.005,
    { absorber: { width: 0.1, strength: 2 } },
  ),
  'leapfrog on a ring': problem(KDV, line(200), SOLITON, 'zabusky-kruskal', 0.001),
  'leapfrog between ends': problem(KDV, line(200), SOLITON, 'zabusky-kruskal', 0.001, {
    boundary: { left: { u: 'sin(5t)/4' }, right: { u: '0' } },
  }),
};
