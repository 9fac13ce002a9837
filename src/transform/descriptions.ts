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
import { deleteDescription } from './commands/delete.js'
import { distinctDescription } from './commands/distinct.js'
import { divDescription } from './commands/div.js'
import { dsDescription } from './commands/ds.js'
import { eachDescription } from './commands/each.js'
import { filterDescription } from './commands/filter.js'
import { flatDescription } from './commands/flat.js'
import { formatDescription } from './commands/format.js'
import { getallDescription } from './commands/getall.js'
import { groupDescription } from './commands/group.js'
import { keyDescription } from './commands/key.js'
import { maxDescription } from './commands/max.js'
import { mergeDescription } from './commands/merge.js'
import { minDescription } from './commands/min.js'
import { mulDescription } from './commands/mul.js'
import { packDescription } from './commands/pack.js'
import { sortDescription } from './commands/sort.js'
import { subDescription } from './commands/sub.js'
import { sumDescription } from './commands/sum.js'
import { takeDescription } from './commands/take.js'
import { whenDescription } from './commands/when.js'

/** The descriptions of the commands in `table.ts`. */
// prettier-ignore
export const transformDescriptions: BuiltIn[] = [
  addDescription, altDescription, annoDescription, applyDescription, avgDescription, btDescription, copyDescription,
  countDescription, deleteDescription, distinctDescription, divDescription, dsDescription, eachDescription,
  filterDescription, flatDescription, formatDescription, getallDescription, groupDescription, keyDescription,
  maxDescription, mergeDescription, minDescription, mulDescription, packDescription, sortDescription, subDescription,
  sumDescription, takeDescription, whenDescription, ...sharedDescriptions, ...checkDescriptions,
]
