import type { Facts, Site } from '../core/protocol.js'
import { quote } from './literal.js'
import { scopeSource } from './place.js'
import { ordinarySite, type Task } from './plan.js'
import type { Writer } from './writer.js'

/** The statement for a fault in the variable `value`. `facts` is source text. */
export const faultSource = (value: string, { writer, place, bail }: Task, facts: () => string): string =>
  bail ?? `${writer.helper('report')}(${value},${scopeSource(place)},${facts()});`

export const wrongTypeSource = (value: string, task: Task, expected: string): string =>
  faultSource(value, task, () => `{expected:${quote(expected)}}`)

const factsSource = (writer: Writer, { message, ...facts }: Facts): string => {
  const source = writer.literal(facts)
  return message
    ? `${source.slice(0, -1)},message:place=>${message('\0').split('\0').map(quote).join('+place+')}}`
    : source
}

/**
 * The facts of a check, taken from the ordinary command, so that there is one set of messages.
 * Of the checks that are inlined, only the empty string changes them.
 */
export const checkFactsSource = (
  site: Site,
  compileIt: (site: Site) => unknown,
  value: string,
  writer: Writer,
): string => {
  let factsFor!: (value: unknown) => Facts
  compileIt({ ...ordinarySite(site), check: (test, facts) => ((factsFor = facts), test) })
  const [usual, ifEmpty] = [undefined, ''].map((sample) => factsSource(writer, factsFor(sample)))
  return usual === ifEmpty ? usual : `${value}===""?${ifEmpty}:${usual}`
}
