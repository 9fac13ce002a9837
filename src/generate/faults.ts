import type { Facts, Site } from '../core/protocol.js'
import { quote } from '../describe/code/literal.js'
import type { Writer } from '../describe/code/plan.js'
import type { CheckParts } from './calls.js'

const factsSource = (writer: Writer, { message, ...facts }: Facts): string => {
  const source = writer.literal(facts)
  return message
    ? `${source.slice(0, -1)},message:place=>${message('\0').split('\0').map(quote).join('+place+')}}`
    : source
}

/** The test and the facts of a check, taken from the ordinary command, so that there is one set of messages. */
export const dissectCheck = (site: Site, compileIt: (site: Site) => unknown): CheckParts => {
  let check!: CheckParts
  compileIt({ ...site, check: (test, factsFor) => (check = { test, factsFor }).test })
  return check
}

/** Of the checks that are inlined, only the empty string changes the facts. */
export const checkFactsSource = (factsFor: CheckParts['factsFor'], value: string, writer: Writer): string => {
  const [usual, ifEmpty] = [undefined, ''].map((sample) => factsSource(writer, factsFor(sample)))
  return usual === ifEmpty ? usual : `${value}===""?${ifEmpty}:${usual}`
}
