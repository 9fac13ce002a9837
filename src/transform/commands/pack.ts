import { commandFor } from '../../core/command-for.js'
import type { Step } from '../../core/protocol.js'
import { write } from '../../core/values/access.js'
import { isList, isString, type PlainMap } from '../../core/values/guards.js'
import type { BuiltIn } from '../../describe/built-in.js'
import { isMapSpec } from '../../describe/spelling.js'
import { placeEntries } from '../entries.js'
import { entryKey } from '../entry-key.js'
import { compileSource, mapItems } from '../source.js'

/** In the spec of a key, every path counts from the item, and may come without backticks. */
const fromItem = (spec: unknown): unknown =>
  isString(spec)
    ? (spec.includes('`') ? spec : `\`${spec}\``).replace(/`([^`]*)`/g, (whole, path) =>
        /^[.$]/.test(path) ? whole : `\`.${path}\``,
      )
    : spec

/**
 * `{$PACK: [path, template]}`: an entry for each item at the path. In the template, `$KEY` gives the entry's key, and `$VAL` its value if that is not the rest.
 *
 * @example transform([{ id: 'a', n: 1 }], keyed($PACK, ['', { '`$KEY`': 'id', '`$VAL`': '`.n`' }])) // => { a: 1 }
 */
export const $PACK = commandFor('transform', '$PACK', {
  key: (site, argument, inner) => {
    if (!isList(argument) || argument.length !== 2 || !isString(argument[0]) || argument[0][0] === '`') return
    const {
      '`$KEY`': keySpec,
      '`$VAL`': valueSpec,
      ...fields
    } = isMapSpec(argument[1]) ? argument[1] : ({} as PlainMap)
    if (valueSpec !== undefined && Object.keys(fields).length) return
    const inItem = { ...site, item: true, path: [...site.path, '`$PACK`', 1] }
    const locate = compileSource(inItem, argument[0])
    const keyStep = keySpec !== undefined && site.compile(inItem, fromItem(keySpec), '`$KEY`')
    const template =
      valueSpec === undefined
        ? site.compile(inItem, isMapSpec(argument[1]) ? fields : argument[1])
        : site.compile(inItem, valueSpec, '`$VAL`')
    const place = placeEntries(site, '$PACK')

    return (value, scope) => {
      const entries = {}
      mapItems(locate(value, scope), (item, source) => {
        source.label = undefined
        const key = keyStep ? entryKey(keyStep(item, source), source) : source.key
        // An index says nothing, so for a list `$KEY` is the entry's key.
        if (isList(source.node)) source.label = key?.toString()
        const result = template(item, source)
        if (key !== undefined && result !== undefined) write(entries, key, result)
      })
      return place(entries, (inner as Step)(value, scope) as PlainMap, scope)
    }
  },
})

export const packDescription: BuiltIn = {
  command: $PACK,
  usage: '{$PACK: [path, template]}',
  role: 'other',
  pathTo: 'source',
  parameters: ['value'],
}
