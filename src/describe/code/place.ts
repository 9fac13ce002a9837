/** A `Scope` as the generator knows it: each field is source text. The scope itself is built only where it is needed. */
export interface Place {
  node: string
  key?: string
  up?: Place
  dot?: Place
  /** An expression for the scope, once it exists. The top always has one. */
  built?: string
  /** It is the top of the run, and no scope that a caller handed in. Only a validator's spec tells a key from an index. */
  run?: { maxIssues?: number; knowsPaths: boolean }
}

export const scopeSource = (place: Place): string => {
  const dot = place.dot ? `,dot:${scopeSource(place.dot)}` : ''
  if (!place.built) return `{node:${place.node},up:${scopeSource(place.up!)},issues,key:${place.key ?? 0}${dot}}`
  const scope = place.up ? `(${place.built}.key=${place.key},${place.built})` : place.built
  return dot ? `{...${scope}${dot}}` : scope
}

export const topOfPlace = (place: Place): Place => (place.up ? topOfPlace(place.up) : place)

/** Whether the code is part of a step, which may run in a trial, and under any scope. */
export const isInStep = (place: Place): boolean => !topOfPlace(place).run

/** What `.` means at a place. */
export const dotOf = (place: Place): Place =>
  place.dot ?? (place.up || place.run ? place : { ...place, built: `(${place.built}.dot??${place.built})` })
