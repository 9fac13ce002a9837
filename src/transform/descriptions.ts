import { checkDescriptions } from '../checks/descriptions.js'
import type { BuiltIn } from '../describe/built-in.js'
import { sharedDescriptions } from '../flow/descriptions.js'
import { addDescription } from './commands/add.js'
import { altDescription } from './commands/alt.js'
import { annoDescription } from './commands/anno.js'
import { applyDescription } from './commands/apply.js'
import { avgDescription } from './commands/avg.js'
import { btDescription } from './commands/bt.js'
import { copyDescription } from './commands/copy.js'
import { countDescription } from './commands/count.js'
import { deepkeysDescription } from './commands/deepkeys.js'
import { deleteDescription } from './commands/delete.js'
import { distinctDescription } from './commands/distinct.js'
import { distinctbyDescription } from './commands/distinctby.js'
import { divDescription } from './commands/div.js'
import { dsDescription } from './commands/ds.js'
import { eachDescription } from './commands/each.js'
import { entriesDescription } from './commands/entries.js'
import { filterDescription } from './commands/filter.js'
import { flatDescription } from './commands/flat.js'
import { forDescription } from './commands/for.js'
import { formatDescription } from './commands/format.js'
import { fromentriesDescription } from './commands/fromentries.js'
import { getallDescription } from './commands/getall.js'
import { groupDescription } from './commands/group.js'
import { itemDescription } from './commands/item.js'
import { keyDescription } from './commands/key.js'
import { letDescription } from './commands/let.js'
import { lookupDescription } from './commands/lookup.js'
import { mapkeysDescription } from './commands/mapkeys.js'
import { matchesDescription } from './commands/matches.js'
import { maxDescription } from './commands/max.js'
import { mergeDescription } from './commands/merge.js'
import { minDescription } from './commands/min.js'
import { mulDescription } from './commands/mul.js'
import { packDescription } from './commands/pack.js'
import { patchDescription } from './commands/patch.js'
import { reverseDescription } from './commands/reverse.js'
import { sortDescription } from './commands/sort.js'
import { subDescription } from './commands/sub.js'
import { sumDescription } from './commands/sum.js'
import { takeDescription } from './commands/take.js'
import { whenDescription } from './commands/when.js'

/** The descriptions of the commands in `table.ts`. */
// prettier-ignore
export const transformDescriptions: BuiltIn[] = [
  matchesDescription, distinctbyDescription, reverseDescription, itemDescription, deepkeysDescription,
  mapkeysDescription, fromentriesDescription, entriesDescription, patchDescription, lookupDescription, letDescription,
  forDescription, addDescription, altDescription, annoDescription, applyDescription, avgDescription, btDescription,
  copyDescription, countDescription, deleteDescription, distinctDescription, divDescription, dsDescription,
  eachDescription, filterDescription, flatDescription, formatDescription, getallDescription, groupDescription,
  keyDescription, maxDescription, mergeDescription, minDescription, mulDescription, packDescription, sortDescription,
  subDescription, sumDescription, takeDescription, whenDescription, ...sharedDescriptions, ...checkDescriptions,
]
