import type { BuiltIn } from '../describe/built-in.js'
import { andDescription } from './commands/and.js'
import { anyDescription } from './commands/any.js'
import { atDescription } from './commands/at.js'
import { bigintDescription } from './commands/bigint.js'
import { booleanDescription } from './commands/boolean.js'
import { dateDescription } from './commands/date.js'
import { decimalDescription } from './commands/decimal.js'
import { eqDescription } from './commands/eq.js'
import { everyDescription } from './commands/every.js'
import { exactDescription } from './commands/exact.js'
import { existsDescription } from './commands/exists.js'
import { fieldDescription } from './commands/field.js'
import { functionDescription } from './commands/function.js'
import { gtDescription } from './commands/gt.js'
import { gteDescription } from './commands/gte.js'
import { inDescription } from './commands/in.js'
import { instanceDescription } from './commands/instance.js'
import { instanceofDescription } from './commands/instanceof.js'
import { integerDescription } from './commands/integer.js'
import { lenDescription } from './commands/len.js'
import { likeDescription } from './commands/like.js'
import { listDescription } from './commands/list.js'
import { ltDescription } from './commands/lt.js'
import { lteDescription } from './commands/lte.js'
import { mapDescription } from './commands/map.js'
import { modDescription } from './commands/mod.js'
import { multipleDescription } from './commands/multiple.js'
import { neDescription } from './commands/ne.js'
import { nilDescription } from './commands/nil.js'
import { ninDescription } from './commands/nin.js'
import { norDescription } from './commands/nor.js'
import { notDescription } from './commands/not.js'
import { nullDescription } from './commands/null.js'
import { numberDescription } from './commands/number.js'
import { orDescription } from './commands/or.js'
import { rangeDescription } from './commands/range.js'
import { rootDescription } from './commands/root.js'
import { someDescription } from './commands/some.js'
import { stringDescription } from './commands/string.js'
import { textDescription } from './commands/text.js'
import { uniqueDescription } from './commands/unique.js'
import { alnumDescription } from './formats/alnum.js'
import { alphaDescription } from './formats/alpha.js'
import { base64Description } from './formats/base64.js'
import { cardDescription } from './formats/card.js'
import { cidrDescription } from './formats/cidr.js'
import { durationDescription } from './formats/duration.js'
import { emailDescription } from './formats/email.js'
import { hexDescription } from './formats/hex.js'
import { hexcolorDescription } from './formats/hexcolor.js'
import { hostnameDescription } from './formats/hostname.js'
import { ipv4Description } from './formats/ipv4.js'
import { ipv6Description } from './formats/ipv6.js'
import { isodateDescription } from './formats/isodate.js'
import { isodatetimeDescription } from './formats/isodatetime.js'
import { isotimeDescription } from './formats/isotime.js'
import { localtimeDescription } from './formats/localtime.js'
import { phoneDescription } from './formats/phone.js'
import { uriDescription } from './formats/uri.js'
import { urlDescription } from './formats/url.js'
import { uuidDescription } from './formats/uuid.js'

/** The descriptions of the commands in `table.ts`. */
// prettier-ignore
export const checkDescriptions: BuiltIn[] = [
  instanceofDescription,
  andDescription, anyDescription, atDescription, bigintDescription, booleanDescription, dateDescription,
  decimalDescription, eqDescription, everyDescription, exactDescription, existsDescription, fieldDescription,
  functionDescription, gtDescription, gteDescription, inDescription, instanceDescription, integerDescription,
  lenDescription, likeDescription, listDescription, ltDescription, lteDescription, mapDescription, modDescription,
  multipleDescription, neDescription, nilDescription, ninDescription, norDescription, notDescription, nullDescription,
  numberDescription, orDescription, rangeDescription, rootDescription, someDescription, stringDescription, textDescription,
  uniqueDescription, alnumDescription, alphaDescription, cardDescription, cidrDescription, emailDescription,
  hexDescription, hexcolorDescription, ipv4Description, ipv6Description, isodateDescription, isodatetimeDescription,
  isotimeDescription, phoneDescription, urlDescription, uriDescription, hostnameDescription, base64Description, durationDescription, localtimeDescription,
  uuidDescription,
]
