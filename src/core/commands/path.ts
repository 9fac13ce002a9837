import { applyFound } from '../apply-found.js'
import { isCommand } from '../compile.js'
import { guardDepth } from '../depth.js'
import { failSpec } from '../errors.js'
import { compileText, splitText } from '../interpolate.js'
import { asKey, lookupForm, metaKeys, unescapePath } from '../path-forms.js'
import { countDots, splitPath, type Follow } from '../path.js'
import type { Command, Scope, Site, Step } from '../protocol.js'
import { report } from '../report.js'
import { climb, enter } from '../scope.js'
import { read } from '../values/access.js'
import { equal } from '../values/equal.js'
import { excerpt } from '../values/excerpt.js'
import { isString } from '../values/guards.js'

const compilePart = (site: Site, part: string): ((scope: Scope) => string) => {
  const [form, name] = lookupForm(part)
  if (form === 'GET') return (scope) => asKey(read(climb(scope, 0).node, name))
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

/** In a validator, what a path finds is a default that fixes the type. `name$=path` must match exactly. */
const compileDefault = (site: Site, text: string): Step => {
  if (splitText(text).some(isCommand)) failSpec(site, `Wrong use of ${text}`)
  const lookUp = compileText(site, text)
  const exact = /^`[^$`]+\$=[^`]+`$/.test(text)
  return guardDepth(site, (value, scope) => {
    const found = lookUp(value, scope)
    if (exact) {
      return equal(value, found)
        ? value
        : report(value, scope, { code: '$EXACT', expected: `exactly equal to ${excerpt(found)}`, argument: [found] })
    }
    return applyFound(found, value, scope)
  })
}

/**
 * `$PATH`: never written. In the table, it enables the rare path forms, and paths inside a validate spec.
 *
 * @example transform({ a: { c: 1 }, b: 'c' }, '`a.$GET:b$`') // => 1
 */
export const $PATH: Command<'$PATH'> = {
  name: '$PATH',
  value: (site, path, follow) =>
    isString(path)
      ? compileRarePath(site, path, follow as Follow)
      : !isCommand(site.spec) && compileDefault(site, site.spec as string),
}
