import katex from 'katex';
import 'katex/dist/katex.min.css';

/** The TeX may be a user's, so it gets no links, no markup and no unbounded size. */
export const typeset = (tex: string, element: HTMLElement): void =>
  katex.render(tex, element, {
    throwOnError: false,
    trust: false,
    strict: 'ignore',
    maxSize: 8,
    maxExpand: 200,
  });
