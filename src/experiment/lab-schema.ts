/** The keys of a document that describe comparisons, studies and sweeps of its experiment. */
export const labShape = {};

export type LabEntries = object;
