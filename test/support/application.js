/** A small application, as its files. */
export const application = {
  'lib/fields.js': `import { $LEN, $PIPE, $STRING, $TRIM, check, validator } from 'structlet'
export const MIN_PASSWORD = 8
export const name = [$PIPE, $TRIM, [$LEN, { min: 2 }, $STRING]]
export const $EVEN = check('$EVEN', (value) => value % 2 === 0, 'even')
export const address = validator({ zip: [$LEN, 5, $STRING] })`,
  'settings.validate.json': { theme: 'light' },
  'main.js': `import { $CHILD, $EACH, $EMAIL, $EQ, $FIELD, $GT, $LEN, $OPTIONAL, $STRING, $TEST, de, keyed, matcher, transformer, validator } from 'structlet'
import { $EVEN, address, MIN_PASSWORD, name } from '@/fields.js'
import checkSettings from './settings.validate.json'

const checkUser = validator(
  {
    name,
    email: $EMAIL,
    password: [$TEST, (text) => text !== 'password' || 'Too easy', [$LEN, { min: MIN_PASSWORD }, $STRING]],
    repeat: [$EQ, keyed($FIELD, '.password')],
    seats: [$OPTIONAL, $EVEN],
    homes: [$CHILD, address],
  },
  { messages: de },
)
const toRows = transformer([$EACH, 'users', { label: 'User \`.name\`' }])
const isAdult = matcher({ age: [$GT, 17] })

export const results = [
  checkUser({ name: ' Ada ', email: 'ada@example.com', password: 'analytical', repeat: 'analytical' }).value.name,
  checkUser({ name: 'A', email: 'x', password: 'password', repeat: '', seats: 1, homes: [{ zip: '1' }] }).issues.map(({ message }) => message),
  toRows({ users: [{ name: 'Ada' }] }),
  [{ age: 9 }, { age: 30 }].filter(isAdult),
  checkSettings({}),
]`,
}

export const applicationResults = [
  'Ada',
  [
    'Muss eine gültige E-Mail-Adresse sein',
    'Muss genau 5 Zeichen haben',
    'Muss mindestens 2 Zeichen haben',
    'Too easy',
    'Muss mit password übereinstimmen',
    'Ist ungültig',
  ],
  [{ label: 'User Ada' }],
  [{ age: 30 }],
  { value: { theme: 'light' } },
]
