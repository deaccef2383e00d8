import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Lesson } from '../../../library/lessons/lesson';

/** Where a step stands in the page, as `view.page` holds it. Steps are counted from 0, and shown from 1. */
export const placeOf = ({ id }: Lesson, index: number): string =>
  `library/lessons/${id}${index ? `/${index + 1}` : ''}`;

/** The places of the steps that have been answered on this device. */
export const useAnswered = create<Partial<Record<string, boolean>>>()(
  persist(() => ({}), { name: 'soliton-lab.lessons' }),
);
