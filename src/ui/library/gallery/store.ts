import { create } from 'zustand';
import type { Query } from '../../../library/presets/search';

/** It outlasts the gallery, so that one comes back to the same search and the same place. */
export const useGallery = create<{ query: Query; opened?: string }>(() => ({ query: {} }));

export const narrow = (change: Query): void =>
  useGallery.setState(({ query }) => ({ query: { ...query, ...change } }));

export const showAll = (): void => useGallery.setState({ query: {} });
