import type { Experiment } from '../../../experiment/schema';
import type { Formula, SettingValue } from '../../../problem/document';
import { experimentOf, FREE_ENDS } from '../documents';

/** The plateau that breaks into solitons, which two papers on spline collocation compute. */
export const solitonTrain = (
  equation: string,
  params: Record<string, Formula>,
  options: Record<string, SettingValue>,
): Experiment =>
  experimentOf(equation, {
    params: { eps: 0.2, mu: 0.1, ...params },
    x: [-50, 150],
    n: 500,
    boundary: FREE_ENDS,
    initial: '(1 - tanh((|x| - 25)/5))/2',
    scheme: 'spline-collocation',
    options,
    dt: 0.05,
  });
