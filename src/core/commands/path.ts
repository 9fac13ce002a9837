import { applyFound } from '../apply-found.js'
import { isCommand } from '../compile.js'
import { guardDepth } from '../depth.js'
import { failSpec } from '../errors.js'
import { compileText, splitText } from '../interpolate.js'
import { compilePart, keysOfParts, metaKeys } from '../path-forms.js'
import { countDots, splitPath, type Follow } from '../path.js'
import type { Command, Site, Step } from '../protocol.js'
import { report } from '../report.js'
import { climb, enter } from '../scope.js'
import { equal } from '../values/equal.js'
import { excerpt } from '../values/excerpt.js'
import { isString } from '../values/guards.js'

const compileRarePath = (site: Site, path: string, follow: Follow): Step => {
  const dots = countDots(path)
  const keys = splitPath(path.replaceAll('$BT', '`').replaceAll('$DS', () => '$'))
  const inMeta = !dots && metaKeys(keys[0])
  const parts = (inMeta ? [...inMeta, ...keys.slice(1)] : keys).map(compilePart)
  return (_value, scope) => {
    const found = keysOfParts(parts, { key: scope.key, root: climb(scope, 0).node, spec: site.root, meta: site.meta })
    const start = inMeta || !found ? enter(found && site.meta, scope) : climb(scope.dot ?? scope, dots)
    return follow(start, found ?? [])
  }
}

/** In a validator, what a path finds is a default that fixes the type. `name$=path` must match exactly. */
const compileDefault = (site: Site, text: string): Step => {
  if (splitText(text).some(isCommand)) failSpec(site, 'Write a command alone, not inside text')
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
