/** A new RegExp for a pattern, with the flag `g`. */
export const everywhere = (pattern: string | RegExp): RegExp =>
  new RegExp(pattern, `${new RegExp(pattern).flags.replace('g', '')}g`)
