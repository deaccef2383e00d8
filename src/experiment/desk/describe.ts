import { EQUATIONS } from '../../equations';
import { componentsOf, isPde } from '../../language/model';
import { systemToTex } from '../../language/tex';
import type { BoundarySet } from '../../problem/boundary';
import type { Citation } from '../../problem/papers';
import type { Setup } from '../../problem/problem';
import type { Order, Scheme } from '../../problem/scheme';
import { number, type Settings } from '../../problem/settings';
import { systemOf } from '../../problem/system';
import { SCHEMES } from '../../schemes';
import { checkExperiment, timeGridOf, type Checked } from '../gate';
import { waveSettings } from '../read-initial';
import { optionSettings, readOptions } from '../read-scheme';
import type { Experiment } from '../schema';

/** One line of a picker. */
export interface Choice {
  id: string;
  name: string;
  group: string;
  summary?: string;
  /** Why it cannot be chosen. */
  refusal?: string;
}

/** All that the page's forms need to know about a document, as plain data. */
export interface Description {
  document: Experiment;
  equation: {
    name: string;
    summary: string;
    source?: Citation;
    tex: string[];
    params: Settings;
    /** It is a line of text, so it can be edited, and takes an absorbing layer. */
    isPde: boolean;
    dimensions: readonly (1 | 2)[];
    hasUnitDomain?: boolean;
    /** The names that `initial` may give a formula for. */
    components: string[];
    fields: string[];
    /** The keys of an entry of `initial.waves`, if it has waves. */
    waves?: Settings;
    canDragHeight: boolean;
  };
  scheme: Pick<Scheme, 'id' | 'name' | 'summary' | 'formula' | 'source'> & {
    order?: Order;
    options: Settings;
    boundaries: BoundarySet[];
  };
  schemes: Choice[];
  /** A rough figure for the whole run on a laptop. */
  estimatedSeconds: number;
}

export const equationChoices = (): Choice[] =>
  EQUATIONS.map(({ id, name, group, summary }) => ({ id, name, group, summary }));

/** A scheme applies if it does with its defaults, or with the options that it would adapt to. */
export function refusalOf(scheme: Scheme, setup: Setup): string | undefined {
  const defaults = readOptions(scheme, setup);
  return (
    scheme.refusal(setup, defaults) &&
    scheme.refusal(setup, { ...defaults, ...scheme.adapt?.(setup, defaults).options })
  );
}

const SECONDS_PER_NODE_STEP = 3e-8;
const USUAL_ITERATIONS = 300;

function estimateSeconds({ setup, scheme, options }: Checked): number {
  const { steps } = timeGridOf(setup.document);
  const usual =
    SECONDS_PER_NODE_STEP *
    setup.grid.points *
    (steps === Infinity ? USUAL_ITERATIONS : Math.max(steps, 100));
  return scheme.seconds?.(setup, options) ?? usual;
}

export function describe(input: unknown): Description {
  const checked = checkExperiment(input, { dropUnused: true });
  const { document, setup, scheme, options } = checked;
  const { equation, model } = setup;
  const further = Object.keys(document.equation.params!).filter(
    (name) => !Object.hasOwn(equation.params, name),
  );
  const { id, name, summary, formula, source } = scheme;
  return {
    document,
    equation: {
      name: equation.name,
      summary: equation.summary,
      source: equation.source,
      tex: equation.tex ?? systemToTex(systemOf(equation)),
      params: {
        ...equation.params,
        ...Object.fromEntries(further.map((other) => [other, number(setup.params.numbers[other])])),
      },
      isPde: isPde(model),
      dimensions: equation.dimensions ?? [1],
      hasUnitDomain: equation.hasUnitDomain,
      components:
        setup.task === 'elliptic'
          ? []
          : componentsOf(model)
              .filter(({ timeOrder }) => setup.task === 'evolve' || !timeOrder)
              .map((component) => component.name),
      fields: model.fields.map((field) => field.name),
      waves: equation.waves && waveSettings(equation.waves, setup),
      canDragHeight: equation.waves?.heightKey !== null,
    },
    scheme: {
      id,
      name,
      summary,
      formula,
      source,
      order: scheme.order?.(options),
      options: optionSettings(scheme, setup),
      boundaries: scheme.boundaries(setup, options),
    },
    schemes: SCHEMES.filter(({ task }) => task === setup.task).map((other) => ({
      id: other.id,
      name: other.name,
      group: other.family,
      refusal: other === scheme ? undefined : refusalOf(other, setup),
    })),
    estimatedSeconds: estimateSeconds(checked),
  };
}
