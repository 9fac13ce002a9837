import { toJSON } from '../../core/compile.js'
import { failSpec } from '../../core/errors.js'
import type { Command, Scope } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { reportUnder } from '../report-under.js'

interface ForeignResult {
  value?: unknown
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[]
}

type ForeignIssue = NonNullable<ForeignResult['issues']>[number]

const reportForeign = (value: unknown, scope: Scope, { message, path = [] }: ForeignIssue): void => {
  const keys = path.map((segment) => {
    const key = typeof segment === 'object' ? segment?.key : segment
    return typeof key === 'number' ? key : String(key)
  })
  reportUnder(value, keys, scope, { code: '$STANDARD', custom: true, message: () => message })
}

/**
 * `[$STANDARD, schema]`: runs another library's Standard Schema, and gives its output. Its issues keep their paths and their messages.
 *
 * @example validate({ n: 1 }, { n: [$STANDARD, validator($NUMBER)] }) // => { n: 1 }
 */
export const $STANDARD: Command<'$STANDARD'> = {
  name: '$STANDARD',
  toJSON,
  list: (site, list) => {
    const standard = (list[1] as { '~standard'?: { validate(value: unknown): ForeignResult } } | undefined)?.[
      '~standard'
    ]
    if (site.op !== 'validate' || list.length !== 2 || typeof standard?.validate !== 'function') return
    return (value, scope) => {
      const result = standard.validate(value)
      if ('then' in result) {
        // A promise has no issues, so it would pass whatever its answer.
        Promise.resolve(result).catch(() => undefined)
        failSpec(site, 'Use $ASYNC for a schema that returns a promise')
      }
      if (!result.issues) return result.value
      for (const issue of result.issues) reportForeign(value, scope, issue)
      return result.issues.length ? value : report(value, scope, { code: '$STANDARD', expected: 'valid' })
    }
  },
}

export const standardDescription: BuiltIn = {
  command: $STANDARD,
  usage: '[$STANDARD, schema]',
  role: 'converter',
  parameters: ['callback'],
}
