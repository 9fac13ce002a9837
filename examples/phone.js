// A plugin that normalises phone numbers to E.164.
import { parsePhoneNumberFromString } from 'libphonenumber-js'
import { convert, refuse, validator } from 'structlet'

const $E164 = convert(
  '$E164',
  (text, country) => {
    const number = typeof text === 'string' && parsePhoneNumberFromString(text, country)
    return number && number.isValid() ? number.number : refuse('a phone number')
  },
  ['country'],
)

const checkContact = validator({ phone: [$E164, 'US'] })

for (const phone of ['(213) 373-4253', '+44 20 7946 0958', '12']) {
  const { value, issues } = checkContact({ phone })
  console.log(value?.phone ?? issues[0].message)
}
