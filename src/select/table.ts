import { $ALNUM } from './formats/alnum.js'
import { $ALPHA } from './formats/alpha.js'
import { $CARD } from './formats/card.js'
import { $CIDR } from './formats/cidr.js'
import { $EMAIL } from './formats/email.js'
import { $HEX } from './formats/hex.js'
import { $HEXCOLOR } from './formats/hexcolor.js'
import { $IPV4 } from './formats/ipv4.js'
import { $IPV6 } from './formats/ipv6.js'
import { $ISODATE } from './formats/isodate.js'
import { $ISODATETIME } from './formats/isodatetime.js'
import { $ISOTIME } from './formats/isotime.js'
import { $PHONE } from './formats/phone.js'
import { $URL } from './formats/url.js'
import { $UUID } from './formats/uuid.js'
import { queryCommands } from './query-commands.js'

/** Every command of a query. */
// prettier-ignore
export const selectCommands = [
  ...queryCommands, $ALNUM, $ALPHA, $CARD, $CIDR, $EMAIL, $HEX, $HEXCOLOR, $IPV4, $IPV6, $ISODATE, $ISODATETIME,
  $ISOTIME, $PHONE, $URL, $UUID,
]
