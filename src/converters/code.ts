import { writeNoteBlank } from '../describe/code/blank.js'
import { faultSource, wrongTypeSource } from '../describe/code/containers.js'
import type { CodeForms, Task } from '../describe/code/plan.js'
import type { Writer } from '../describe/code/writer.js'
import { toDate } from './conversions/date.js'
import { toInteger, toNumber } from './conversions/number.js'
import type { Conversion } from './convert.js'

/** A text converter that is one expression. */
export const textCode = (convert: (text: string) => string): CodeForms => ({
  value: ({ site }) => ({
    pure: site.op === 'validate',
    onNull: 'kept',
    write: (value, task) => {
      const { writer } = task
      const result = writer.let(value)
      writer.add(`if(typeof ${value}==="string")${result}=${convert(value)};`)
      writer.add(`else if(${value}!=null)${wrongTypeSource(value, task, 'string')}`)
      return result
    },
  }),
})

/** The name of a conversion. The codes that it may refuse a value with are noted. */
export const conversionSource = (conversion: Conversion, writer: Writer): string => {
  if (conversion === toNumber || conversion === toInteger) writer.codes.add('precision').add('ambiguous-number')
  if (conversion === toDate) writer.codes.add('ambiguous-date').add('no-such-date')
  return writer.shared(conversion)
}

/** Reports the variable `converted` if it is a refusal of `value`, and otherwise goes on with `then`. */
export const unlessRefused = (value: string, converted: string, task: Task, then: () => string): string => {
  const { writer } = task
  const result = writer.let(value)
  writer.add(
    `if(${converted} instanceof ${writer.helper('Refusal')})${faultSource(value, task, () => `${converted}.facts`)}`,
  )
  writer.block('else', () => {
    writeNoteBlank(converted, task)
    writer.add(`${result}=${then()};`)
  })
  return result
}

/** A direct call of a conversion that reads typed text, and so takes blank text for a missing value. */
export const conversionCode = (conversion: Conversion): CodeForms => ({
  value: ({ site }) => ({
    pure: site.op === 'validate',
    dropsBlank: 'always',
    onNull: 'kept',
    write: (value, task) => {
      const converted = task.writer.let(
        `${value}==null?${value}:${conversionSource(conversion, task.writer)}(${value})`,
      )
      return unlessRefused(value, converted, task, () => converted)
    },
  }),
})
