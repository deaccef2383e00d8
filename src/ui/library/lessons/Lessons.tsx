import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { LESSONS } from '../../../library/lessons';
import { useView } from '../../state/experiment';
import { PictureCard } from '../PictureCard';
import { LessonPage } from './LessonPage';
import { openStep } from './open-step';
import { placeOf, useAnswered } from './progress';

function LessonList(): ReactNode {
  const answered = useAnswered();
  return (
    <div className="mx-auto flex w-full max-w-7xl flex-col gap-3 pb-6 md:px-1">
      <div className="px-0.5">
        <h2 className="text-lg font-semibold tracking-tight">Learn by changing something</h2>
        <p className="text-muted">
          Each step has a live experiment and a question. The page notices when you have answered it.
        </p>
      </div>
      <ol className="grid grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] gap-3 sm:gap-4">
        {LESSONS.map((lesson, number) => {
          const { id, picture, title, summary, steps } = lesson;
          const ticks = steps.map((_, index) => !!answered[placeOf(lesson, index)]);
          const count = ticks.filter(Boolean).length;
          const resume = (): void => openStep(lesson, Math.max(0, ticks.indexOf(false)));
          return (
            <PictureCard key={id} picture={picture} title={`${number + 1}. ${title}`} onOpen={resume}>
              <p className="text-muted">{summary}</p>
              <p className="mt-auto flex items-center gap-1 pt-1 text-xs font-medium text-accent">
                {count === steps.length && <CircleCheck aria-hidden className="size-4" />}
                {count ? `${count} of ${steps.length} answered` : `${steps.length} steps`}
              </p>
            </PictureCard>
          );
        })}
      </ol>
    </div>
  );
}

/** The list of lessons, or the step that the address names. */
export default function Lessons(): ReactNode {
  const page = useView('page');
  for (const lesson of LESSONS) {
    const index = lesson.steps.findIndex((_, at) => placeOf(lesson, at) === page);
    if (index >= 0) return <LessonPage lesson={lesson} index={index} />;
  }
  return <LessonList />;
}
