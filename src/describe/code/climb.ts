import { isInStep, scopeSource, topOfPlace, type Place } from './place.js'
import type { Writer } from './writer.js'

/** `climb`, at the time of generating as far as the places are known. */
export const climbPlace = (writer: Writer, place: Place, dots: number): Place => {
  for (; dots > 1 && place.up?.up; dots--) place = place.up
  if (!isInStep(place)) return !dots ? topOfPlace(place) : dots > 1 ? { ...place, node: 'undefined' } : place
  if (dots === 1 && place.up) return place
  const scope = writer.let(`${writer.helper('climb')}(${scopeSource(dots ? place : topOfPlace(place))},${dots})`)
  return { node: writer.let(`${scope}.node`), up: { node: 'undefined', built: `(${scope}.up??${scope})` } }
}
