import { ArrowLeft, ArrowRight, Check } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { LESSONS } from '../../../library/lessons';
import { titleOf, type Lesson } from '../../../library/lessons/lesson';
import { Button } from '../../controls/Button';
import { Prose, TexLines } from '../../controls/Tex';
import { Panels } from '../../panels/Panels';
import { useRun } from '../../player/store';
import { goTo } from '../../shell/pages';
import { ProfilePlot } from '../../simulate/ProfilePlot';
import { RunNotices } from '../../simulate/RunNotices';
import { Stage } from '../../simulate/Stage';
import { Transport } from '../../simulate/Transport';
import { openExperiment, useExperiment } from '../../state/experiment';
import { openStep, placedDocument } from './open-step';
import { placeOf, useAnswered } from './progress';
import { Question } from './Question';

interface Props {
  lesson: Lesson;
  index: number;
}

const showList = (): void => goTo('library/lessons');

function StepButtons({ lesson, index }: Props): ReactNode {
  const answered = useAnswered();
  return (
    <nav aria-label="Steps" className="flex gap-1">
      {lesson.steps.map(({ title }, at) => {
        const isAnswered = answered[placeOf(lesson, at)];
        return (
          <Button
            key={title}
            kind={at === index ? 'primary' : 'plain'}
            label={`Step ${at + 1}: ${title}${isAnswered ? ', answered' : ''}`}
            aria-current={at === index ? 'step' : undefined}
            icon={isAnswered ? Check : undefined}
            className="rounded-full! px-0! pointer-coarse:min-w-10!"
            onClick={() => openStep(lesson, at)}
          >
            {!isAnswered && at + 1}
          </Button>
        );
      })}
    </nav>
  );
}

function Onward({ lesson, index }: Props): ReactNode {
  const isAnswered = useAnswered((answered) => answered[placeOf(lesson, index)]);
  const following = LESSONS[LESSONS.indexOf(lesson) + 1];
  const [label, go] =
    index + 1 < lesson.steps.length
      ? ['Next step', () => openStep(lesson, index + 1)]
      : following
        ? ['Next lesson', () => openStep(following, 0)]
        : ['Finish', showList];
  return (
    <Button kind={isAnswered ? 'primary' : 'plain'} onClick={go}>
      {label}
      <ArrowRight aria-hidden className="size-4" />
    </Button>
  );
}

/** An iteration has a residual in place of a history. */
function Plots(): ReactNode {
  const search = useRun(({ info }) => (info?.document.task === 'profile' ? info : undefined));
  if (!search) return <Stage />;
  return (
    <>
      <ProfilePlot info={search} className="min-h-64 flex-1" />
      <Panels />
    </>
  );
}

/** One step of a lesson. Its experiment is the page's document, so a link holds the student's setting. */
export function LessonPage({ lesson, index }: Props): ReactNode {
  const step = lesson.steps[index];
  const isOpen = useExperiment(({ draft }) => draft.title === titleOf(lesson, step));
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    // An address may name the step and hold another experiment.
    if (!isOpen) void openExperiment(() => placedDocument(lesson, index), 'restored');
  }, [isOpen, lesson, index]);
  useEffect(() => heading.current!.focus(), [step]);
  return (
    <div className="flex flex-1 gap-2 max-md:flex-col md:gap-3">
      <article className="card flex shrink-0 flex-col gap-3 p-3 md:w-[min(27rem,44vw)] md:p-4">
        <div className="flex items-center justify-between gap-2">
          <Button kind="quiet" icon={ArrowLeft} className="-ml-2" onClick={showList}>
            All lessons
          </Button>
          <StepButtons lesson={lesson} index={index} />
        </div>
        <div>
          <p className="text-sm font-medium text-accent">
            {LESSONS.indexOf(lesson) + 1}. {lesson.title}
          </p>
          <h2
            ref={heading}
            tabIndex={-1}
            className="scroll-mt-96 text-xl font-semibold tracking-tight outline-none"
          >
            {step.title}
          </h2>
        </div>
        <div className="flex flex-col gap-2 text-[0.9375rem] leading-normal">
          <Prose text={step.text} />
        </div>
        <TexLines label="Mathematics" lines={step.maths} />
        {isOpen && (
          <Question
            key={step.title}
            lesson={lesson}
            index={index}
            onward={<Onward lesson={lesson} index={index} />}
          />
        )}
      </article>
      <div className="flex min-w-0 flex-1 flex-col gap-2 md:gap-3">
        <Plots />
        <Transport />
        <RunNotices />
      </div>
    </div>
  );
}
