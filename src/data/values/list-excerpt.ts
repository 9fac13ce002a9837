import { excerpt } from '../../core/values/excerpt.js'

/** Several values as bounded text, with commas between them. */
export const listExcerpt = (values: unknown[]): string =>
  excerpt(
    values
      .slice(0, 50)
      .map((value) => excerpt(value))
      .join(', '),
  )
