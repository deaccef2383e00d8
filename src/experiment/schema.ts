import { z } from 'zod';
import { InputError, suggestion } from '../language/input-error';
import { TASKS, type ProblemEntry } from '../problem/document';
import { labShape, type LabEntries } from './lab-schema';
import { LIMITS } from './limits';
import { viewSchema, type View } from './view-schema';

export const FORMAT_VERSION = 1;

export interface Experiment extends ProblemEntry, LabEntries {
  version: typeof FORMAT_VERSION;
  title?: string;
  notes?: string;
  view?: View;
}

const formula = z.union([z.string(), z.number()], 'This must be a number or a formula.');
const interval = z
  .tuple([z.number(), z.number()], 'This must be a pair of numbers, [from, to].')
  .refine(
    ([from, to]) => to > from && Number.isFinite(to - from),
    'The second number must be greater than the first.',
  );
const intervals = z.int('This must be a whole number.').min(2, 'A grid needs at least 2 intervals.');
const named = <T extends z.ZodType>(value: T): z.ZodRecord<z.ZodString, T> =>
  z
    .record(z.string().max(60), value)
    .refine(
      (record) => Object.keys(record).length <= LIMITS.names,
      `There may be ${LIMITS.names} names here.`,
    );
const end = z.strictObject({ u: formula, u_x: formula, u_xx: formula, u_xxx: formula }).partial();
const numbers = z.array(z.number()).min(2, 'At least 2 values are needed.');

const schema = z.strictObject({
  version: z.literal(FORMAT_VERSION, `The version must be ${FORMAT_VERSION}.`),
  title: z.string().max(200).optional(),
  notes: z.string().max(LIMITS.notes).optional(),
  task: z.enum(TASKS).optional(),
  equation: z
    .strictObject({ id: z.string(), text: z.string(), params: named(formula) })
    .partial()
    .refine(({ id, text }) => (id === undefined) !== (text === undefined), 'Give either "id" or "text".'),
  grid: z.strictObject({ x: interval, n: intervals, y: interval.optional(), ny: intervals.optional() }),
  boundary: z
    .union(
      [z.enum(['periodic', 'zero']), z.strictObject({ left: end, right: end }).partial()],
      'This must be "periodic", "zero", or conditions for "left" and "right".',
    )
    .optional(),
  initial: z
    .object({
      waves: z.array(named(formula)).max(LIMITS.waves),
      samples: named(
        z.strictObject({
          x: numbers.optional(),
          range: interval.optional(),
          y: numbers.optional(),
          re: numbers,
          im: numbers.optional(),
        }),
      ),
    })
    .partial()
    .catchall(formula)
    .optional(),
  scheme: z
    .strictObject({
      id: z.string(),
      options: named(z.union([z.string(), z.number(), z.boolean()])).optional(),
    })
    .optional(),
  time: z
    .strictObject({
      start: z.number().optional(),
      end: z.number(),
      dt: z.number().positive('The step must be greater than 0.').optional(),
      auto: z.boolean().optional(),
    })
    .optional(),
  backend: z.enum(['cpu', 'gpu', 'auto']).optional(),
  seed: z.int().optional(),
  absorber: z
    .strictObject({ width: z.number().positive().max(0.5), strength: z.number().positive() })
    .optional(),
  exact: named(formula).optional(),
  monitors: named(z.string()).optional(),
  view: viewSchema.optional(),
  ...labShape,
});

/** Of the branches of a union, the one that got furthest says best what is wrong. */
function mostTelling(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== 'invalid_union') return issue;
  const inner = issue.errors.flat().find(({ path, code }) => path.length > 0 || code === 'unrecognized_keys');
  return inner ? mostTelling({ ...inner, path: [...issue.path, ...inner.path] }) : issue;
}

function wording(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys') {
    const valid = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
    return `There is no key "${issue.keys[0]}".${suggestion(issue.keys[0], valid)}`;
  }
  if (issue.input === undefined) return 'This key is missing.';
  if (issue.code === 'invalid_value') return `This must be one of ${issue.values.join(', ')}.`;
  if (issue.code !== 'invalid_type') return undefined;
  const kinds: Record<string, string> = {
    number: 'a finite number',
    int: 'a whole number',
    string: 'text',
    boolean: 'true or false',
    array: 'a list',
  };
  return `This must be ${kinds[issue.expected] ?? 'an object'}.`;
}

/** Refuses what the schema would take long over, and the key `__proto__`, which it would drop without a word. */
function screen(value: unknown, path: string[], budget = { left: LIMITS.entries }): void {
  if (typeof value !== 'object' || value === null || path.length > 8) return;
  const refuse = (cause: string, ...below: string[]): never => {
    throw new InputError(cause, { key: [...path, ...below].join('.') });
  };
  if (Object.hasOwn(value, '__proto__')) refuse('This name cannot be used.', '__proto__');
  const isList = Array.isArray(value);
  if (isList && value.length > LIMITS.points1d + 1) refuse(`A list may have ${LIMITS.points1d + 1} values.`);
  if (isList && value.every(Number.isFinite)) return;
  budget.left -= (isList ? value : Object.keys(value)).length;
  if (budget.left < 0)
    refuse(`Besides lists of finite numbers, a document may have ${LIMITS.entries} values.`);
  for (const [key, inner] of Object.entries(value)) screen(inner, [...path, key], budget);
}

/** Checks the shape of a document. What it means is for `checkExperiment`. */
export function readShape(input: unknown): Experiment {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    throw new InputError('An experiment is a JSON object.');
  const { version } = input as { version?: unknown };
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `This experiment comes from a newer Soliton Lab (format ${version}). Update to open it.`,
      { key: 'version' },
    );
  }
  screen(input, []);
  const result = schema.safeParse(input, { error: wording });
  if (result.success) return result.data as Experiment;
  const { issues } = result.error;
  // A misspelt key also shows as a missing one, which helps less.
  const issue = mostTelling(issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]);
  const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
  throw new InputError(issue.message, { key: path.join('.') });
}
