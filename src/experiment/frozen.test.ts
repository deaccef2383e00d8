import { testCases } from '../testing/cases';
import cases from './frozen.cases.json';
import { readLink } from './link';

// People hold links like these. Add to them, but never change one to make this pass.
testCases(
  'a link or file of version 1 keeps its result',
  cases.map(({ link, experiment, ...rest }) => ({ ...rest, experiment: experiment ?? readLink(link) })),
);
