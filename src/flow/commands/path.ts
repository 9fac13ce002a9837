import { cleanValue } from '../../checks/clean-value.js'
import { isCommand, toJSON } from '../../core/compile.js'
import { guardDepth } from '../../core/depth.js'
import { failSpec } from '../../core/errors.js'
import { compileText, splitText } from '../../core/interpolate.js'
import { compilePath, countDots, splitPath, type PathReader } from '../../core/path.js'
import type { Follow, Scope, Site, Step } from '../../core/protocol.js'
import { report } from '../../core/report.js'
import { climb, enter, topOf } from '../../core/scope.js'
import { read, readKeys } from '../../core/values/access.js'
import { isNumber, isString } from '../../core/values/guards.js'
import { asKey, lookupForm, metaKeys, unescapePath } from '../../data/path-forms.js'
import { equal } from '../../data/values/equal.js'
import { isJsonScalar } from '../../data/values/json-scalar.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { applyFound } from '../apply-found.js'

const compilePart = (site: Site, part: string): ((scope: Scope) => string) => {
  const [form, name] = lookupForm(part)
  if (form === 'GET') return (scope) => asKey(read(topOf(scope).node, name))
  if (part === '$KEY') return (scope) => asKey(scope.key)
  const key = form ? asKey(read(form === 'REF' ? site.root : site.meta, name)) : part.replaceAll('$$', '$')
  return () => key
}

const compileRarePath = (site: Site, path: string, follow: Follow): Step => {
  const dots = countDots(path)
  const keys = splitPath(unescapePath(path))
  const inMeta = !dots && metaKeys(keys[0])
  const parts = (inMeta ? [...inMeta, ...keys.slice(1)] : keys).map((part) => compilePart(site, part))
  return (_value, scope) =>
    follow(
      inMeta ? enter(site.meta, scope) : climb(scope.dot ?? scope, dots),
      parts.map((part) => part(scope)),
    )
}

/** A path from the root starts at the top, which holds no fields of its own, and so finds raw text. */
const followToClean: Follow = (start, [first, ...rest]) =>
  first === undefined ? start.node : readKeys(cleanValue(start, first), rest)

/** In a validator, what a path finds is a default that fixes the type. `name$=path` must match exactly, and may be a secret. */
const compileDefault = (site: Site, text: string): Step => {
  if (splitText(text).some(isCommand)) failSpec(site, `In a validator, put no command inside the text ${text}`)
  const lookUp = compileText(site, text)
  const lookUpTyped = site.coerce && splitText(text)[1] === text && compilePath(site, text.slice(1, -1), followToClean)
  const exact = /^`[^$`]+\$=[^`]+`$/.test(text)
  return guardDepth(site, (value, scope) => {
    const found = lookUp(value, scope)
    if (exact) {
      return equal(value, found)
        ? value
        : report(value, scope, {
            code: '$EXACT',
            expected: `exactly equal to ${site.quotesNumbers && isNumber(found) ? found : 'the value in meta'}`,
          })
    }
    const typed = lookUpTyped && isString(found) ? lookUpTyped(value, scope) : found
    // Under `$COERCE`, the operation knows how to convert text for a literal.
    return site.coerce && isString(value) && !isString(typed) && isJsonScalar(typed) && typed !== null
      ? site.value(site, typed)(value, scope)
      : applyFound(typed, value, scope)
  })
}

/**
 * `$PATH`: never written. In the table, it enables the rare path forms, and paths inside a validate spec.
 *
 * @example transform({ a: { c: 1 }, b: 'c' }, '`a.$GET:b$`') // => 1
 */
export const $PATH: PathReader = { name: '$PATH', toJSON, compileRarePath, compileDefault }

export const pathDescription: BuiltIn = {
  command: $PATH,
  usage: '$PATH',
  role: 'other',
}
