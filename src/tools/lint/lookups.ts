import { countDots, isRarePath, splitPath } from '../../core/path.js'
import type { Key } from '../../core/protocol.js'
import { readKeys } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isList, isMap } from '../../core/values/guards.js'
import type { Finding } from './finding.js'
import { nearest } from './nearest.js'

/** What became of one path of a spec over a run. */
interface Lookup {
  place: Key[]
  path: string
  isFound?: boolean
  wasTried?: boolean
  advice?: string
}

/** Where a path could have started, by its number of dots. */
type Starts = (dots: number) => unknown

const MAX_DOTS = 12

const adviceFor = (path: string, starts: Starts): string | undefined => {
  const [keys, dots] = [splitPath(path), countDots(path)]
  const counts = Array.from({ length: MAX_DOTS }, (_, count) => count).sort(
    (left, right) => Math.abs(left - dots) - Math.abs(right - dots),
  )
  const count = counts.find((each) => readKeys(starts(each), keys) !== undefined)
  if (count !== undefined)
    return `With ${count || 'no'} dot${count === 1 ? '' : 's'} it would: write ${excerpt('.'.repeat(count) + keys.join('.'))}`
  const end = keys.findIndex((_key, index) => readKeys(starts(dots), keys.slice(0, index + 1)) === undefined)
  const holder = readKeys(starts(dots), keys.slice(0, end))
  if (isList(holder)) return `There is a list before ${excerpt(keys[end])}: give an index, or go through its items`
  if (!isMap(holder)) return
  const near = nearest(keys[end], Object.keys(holder).slice(0, 1000))
  return near === undefined
    ? `The keys there are: ${excerpt(Object.keys(holder).slice(0, 20).join(', '))}`
    : `Did you mean ${excerpt(near)} for ${excerpt(keys[end])}?`
}

/** Notes, while a spec runs on sample data, which of its paths never find anything. */
export class Lookups {
  private readonly all = new Map<string, Lookup>()

  /** Gives the function to call each time the path is looked up. One that starts with a name is `written` otherwise. */
  watch(place: Key[], path: string, written = path): (isFound: boolean, starts: Starts) => void {
    const key = JSON.stringify([place, written])
    const lookup = this.all.get(key) ?? { place, path: written }
    // A rare path depends on more than the data, and one with brackets or backticks has a finding already.
    if (!isRarePath(path) && !/[[`*]/.test(path)) this.all.set(key, lookup)
    return (isFound, starts) => {
      lookup.wasTried = true
      lookup.isFound ||= isFound
      if (!lookup.isFound) lookup.advice ??= adviceFor(path, starts)
    }
  }

  findings(): Finding[] {
    return [...this.all.values()]
      .filter(({ wasTried, isFound }) => wasTried && !isFound)
      .map(({ place, path, advice }) => ({
        path: place,
        message: `${excerpt(path)} finds nothing in the data. ${advice ?? 'Check the path and its dots'}`,
      }))
  }
}
