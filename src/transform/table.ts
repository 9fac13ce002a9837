import { selectCommands } from '../checks/table.js'
import { sharedCommands } from '../flow/table.js'
import { $ADD } from './commands/add.js'
import { $ALT } from './commands/alt.js'
import { $ANNO } from './commands/anno.js'
import { $APPLY } from './commands/apply.js'
import { $AVG } from './commands/avg.js'
import { $BT } from './commands/bt.js'
import { $COPY } from './commands/copy.js'
import { $COUNT } from './commands/count.js'
import { $DELETE } from './commands/delete.js'
import { $DISTINCT } from './commands/distinct.js'
import { $DIV } from './commands/div.js'
import { $DS } from './commands/ds.js'
import { $EACH } from './commands/each.js'
import { $FILTER } from './commands/filter.js'
import { $FLAT } from './commands/flat.js'
import { $FORMAT } from './commands/format.js'
import { $GETALL } from './commands/getall.js'
import { $GROUP } from './commands/group.js'
import { $KEY } from './commands/key.js'
import { $MAX } from './commands/max.js'
import { $MERGE } from './commands/merge.js'
import { $MIN } from './commands/min.js'
import { $MUL } from './commands/mul.js'
import { $PACK } from './commands/pack.js'
import { $SORT } from './commands/sort.js'
import { $SUB } from './commands/sub.js'
import { $SUM } from './commands/sum.js'
import { $TAKE } from './commands/take.js'
import { $WHEN } from './commands/when.js'

/** Every command of a transform, and of the queries in it. */
// prettier-ignore
export const transformCommands = [
  $ADD, $ALT, $ANNO, $APPLY, $AVG, $BT, $COPY, $COUNT, $DELETE, $DISTINCT, $DIV, $DS, $EACH, $FILTER, $FLAT,
  $FORMAT, $GETALL, $GROUP, $KEY, $MAX, $MERGE, $MIN, $MUL, $PACK, $SORT, $SUB, $SUM, $TAKE, $WHEN, ...sharedCommands,
  ...selectCommands,
]
