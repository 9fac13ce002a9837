import { compile } from '../core/compile.js'
import { guardDepth } from '../core/depth.js'
import { ValidationError } from '../core/errors.js'
import { splitText } from '../core/interpolate.js'
import type { Operation, RootSite, Scope } from '../core/protocol.js'
import { report } from '../core/report.js'
import { read } from '../core/values/access.js'
import { excerpt } from '../core/values/excerpt.js'
import { isString } from '../core/values/guards.js'
import { kindOf } from '../core/values/kind-of.js'
import { clone } from '../data/clone.js'
import type { CallOptions } from '../data/injection.js'
import { equal } from '../data/values/equal.js'
import { withTable } from '../describe/spelling.js'
import type { Loose } from '../types/loose.js'
import { validateOperation } from '../validate/operation.js'
import { failure, type ValidatorOptions } from '../validate/result.js'
import { validateCommands } from '../validate/table.js'
import { customValidators } from './hooks/custom-validators.js'
import { customNames, withExtraData } from './hooks/custom.js'
import { settle } from './hooks/settle.js'

/** With `$EXACT` in `meta`, struct takes a literal as the only value allowed, and not as a default. */
const exactLiterals: Pick<Operation, 'value'> = {
  value: (site, spec) => {
    const checkType = validateOperation.value(site, spec)
    if (isString(spec) && splitText(spec).length > 1) return checkType
    return (value, scope) => {
      if (equal(value, spec)) return value
      if (kindOf(value) !== kindOf(spec)) return report(value, scope, { expected: kindOf(spec) })
      const message = (place: string): string =>
        `Value ${scope.up ? `at field ${place}: ` : ''}${excerpt(value)} should equal ${excerpt(spec)}.`
      return report(value, scope, { code: '$EXACT', argument: [spec], message })
    }
  },
}

/**
 * Validates data in one call, with every command. It returns a clean copy, or throws a `ValidationError`.
 *
 * @example validate({ name: 'Ada' }, { name: '`$STRING`', admin: false }) // => { name: 'Ada', admin: false }
 */
export const validate = (
  data: unknown,
  written: unknown,
  given?: CallOptions & Pick<ValidatorOptions, 'messages'>,
): Loose => {
  const options = given ?? {}
  const { meta, maxIssues, groups, extra } = options
  const hooked = customNames(extra).length > 0
  // A hook reads the spec around it, and knows only the backtick form.
  const [spec, table] = hooked ? withTable(written, validateCommands) : [written, validateCommands]
  const site: RootSite = {
    meta,
    groups,
    quotesNumbers: true,
    table,
    path: [],
    ...validateOperation,
    ...(!!read(meta, '`$EXACT`') && exactLiterals),
  }
  const top: Scope = { maxIssues, node: data, issues: [] }

  const output = guardDepth(site, () => {
    // A hook may write to the data that it is shown.
    top.node = withExtraData(hooked ? clone(data) : data, extra)
    if (hooked || options.commands)
      site.table = site.table.concat(options.commands ?? [], customValidators(top.node, spec, options))
    return clone(compile(site, spec)(top.node, top))
  })(data, top)
  return settle(
    output,
    failure(top.issues, top.issues.length ? options.messages : undefined).issues!,
    options,
    ValidationError,
  )
}
