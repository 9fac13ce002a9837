/** A `Scope` as the generator knows it: each field is source text. The scope itself is built only where it is needed. */
export interface Place {
  node: string
  key?: string
  up?: Place
  dot?: Place
  /** An expression for the scope, once it exists. The top always has one. */
  built?: string
  /** It is the top of the run, and no scope that a caller handed in. */
  run?: { maxIssues?: number }
}

export const scopeSource = (place: Place): string => {
  const dot = place.dot ? `,dot:${scopeSource(place.dot)}` : ''
  if (!place.built) return `{node:${place.node},up:${scopeSource(place.up!)},issues,key:${place.key ?? 0}${dot}}`
  const scope = place.up ? `(${place.built}.key=${place.key},${place.built})` : place.built
  return dot ? `{...${scope}${dot}}` : scope
}

/** `climb`, at the time of generating. */
export const climbPlace = (place: Place, dots: number): Place => {
  if (!dots) while (place.up) place = place.up
  else while (--dots) place = place.up?.up ? place.up : { ...place, node: 'undefined' }
  return place
}
