import { writeNoteBlank } from '../describe/code/blank.js'
import { faultSource, wrongTypeSource } from '../describe/code/containers.js'
import { quote } from '../describe/code/literal.js'
import type { CodeForms, Task } from '../describe/code/plan.js'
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

/** Reports the variable `converted` if it is a refusal of `value`, and otherwise goes on with `then`. */
export const unlessRefused = (
  value: string,
  converted: string,
  task: Task,
  then: () => string,
  code?: string,
): string => {
  const { writer } = task
  const result = writer.let(value)
  const facts = code ? `{code:${quote(code)},...${converted}.facts}` : `${converted}.facts`
  writer.codes.add('*')
  writer.add(`if(${converted} instanceof ${writer.helper('Refusal')})${faultSource(value, task, () => facts)}`)
  writer.block('else', () => {
    writeNoteBlank(converted, task)
    writer.add(`${result}=${then()};`)
  })
  return result
}

/** A direct call of a conversion that reads typed text, and so takes blank text for a missing value. */
export const conversionCode = (name: string, conversion: Conversion): CodeForms => ({
  value: ({ site }) => ({
    pure: site.op === 'validate',
    dropsBlank: 'always',
    onNull: 'kept',
    write: (value, task) => {
      const converted = task.writer.let(`${value}==null?${value}:${task.writer.shared(conversion)}(${value})`)
      return unlessRefused(value, converted, task, () => converted, name)
    },
  }),
})
