/**
 * struct declares its results as `any`, and programs written for it rely on that.
 * Only struct's own names use this type, and only where no better one can be worked out.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any
