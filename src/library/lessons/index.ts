import { accuracy } from './data/accuracy';
import { balance } from './data/balance';
import { collisions } from './data/collisions';
import { elastic } from './data/elastic';
import { failure } from './data/failure';
import { fission } from './data/fission';
import { iteration } from './data/iteration';
import { stability } from './data/stability';
import type { Lesson } from './lesson';

export const LESSONS: Lesson[] = [
  balance,
  collisions,
  fission,
  elastic,
  stability,
  accuracy,
  failure,
  iteration,
];
