// The limits of a project file. The wheel has the same, and words the refusal where it can.
export const MOST_MEGABYTES = 20;
export const MOST_BYTES = MOST_MEGABYTES * 1e6;
export const MOST_CALCULATIONS = 2000;
export const DEEPEST = 32;
