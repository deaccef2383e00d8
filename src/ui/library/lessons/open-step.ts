import { documentOf, type Lesson } from '../../../library/lessons/lesson';
import type { Experiment } from '../../../experiment/schema';
import { openPlaying } from '../open-playing';
import { placeOf } from './progress';

export function placedDocument(lesson: Lesson, index: number): Experiment {
  const document = documentOf(lesson, lesson.steps[index]);
  return { ...document, view: { ...document.view, page: placeOf(lesson, index) } };
}

export const openStep = (lesson: Lesson, index: number): void =>
  void openPlaying(placedDocument(lesson, index));
