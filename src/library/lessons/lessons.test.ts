import { renderToString } from 'katex';
import { describe, expect, test } from 'vitest';
import { LESSONS } from '.';
import { checkExperiment } from '../../experiment/gate';
import { watch } from '../../testing/lessons';
import { presetOf } from '../presets';
import { documentOf, isAnswered, isGoal, titleOf, valueOf } from './lesson';

test('there are eight lessons, and each step has a title of its own', () => {
  expect(LESSONS).toHaveLength(8);
  const titles = LESSONS.flatMap((lesson) => lesson.steps.map((step) => titleOf(lesson, step)));
  expect(new Set(titles).size).toBe(titles.length);
  for (const { picture } of LESSONS) expect(presetOf(picture), picture).toBeDefined();
});

describe.each(LESSONS)('$id', (lesson) => {
  test.each(lesson.steps)('$title is well formed', (step) => {
    const { control, solution, maths, text, question, hint, moral } = step;
    const first = valueOf(checkExperiment(documentOf(lesson, step)).document, control);
    for (const value of [first, solution]) {
      if (control.choices) expect(control.choices.map((choice) => choice.value)).toContain(value);
      else expect(value >= control.range[0] && value <= control.range[1], `${value} is in range`).toBe(true);
    }
    expect(step.readings.some(isGoal)).toBe(true);
    const inline = [text, question, hint, moral].flatMap((prose) =>
      prose.split('$').filter((_, at) => at % 2),
    );
    for (const tex of [...maths, ...inline]) expect(() => renderToString(tex), tex).not.toThrow();
  });

  test.each(lesson.steps)(
    '$title is answered by its solution, at the end, and not as it starts',
    async (step) => {
      expect(isAnswered(step, await watch(step))).toBe(false);
      const watched = await watch(step, step.solution);
      expect(isAnswered(step, watched), JSON.stringify(step.readings.map(({ of }) => of(watched)))).toBe(
        true,
      );
      expect(isAnswered(step, { ...watched, frames: watched.frames.slice(0, -1) })).toBe(false);
    },
  );
});
