// A sign-up form: every broken password rule and a taken name in one result, in English and in German.
import {
  $ASYNC,
  $COERCE,
  $EMAIL,
  $EQ,
  $FIELD,
  $LEN,
  $LIKE,
  $LOWER,
  $MESSAGE,
  $OMIT,
  $PIPE,
  $RULES,
  $STRING,
  $TRIM,
  byField,
  de,
  en,
  fromForm,
  keyed,
  localize,
  validatorAsync,
} from 'structlet'

const takenNames = new Set(['admin'])
const isFree = async (name) => !takenNames.has(name)

const catalogs = {
  en,
  de: {
    ...de,
    taken: 'Der Name {value} ist schon vergeben',
    digit: 'Muss eine Ziffer enthalten',
    capital: 'Muss einen Großbuchstaben enthalten',
  },
}

const checkSignUp = validatorAsync(
  [
    $COERCE,
    {
      name: [
        $PIPE,
        $TRIM,
        $LOWER,
        [$LEN, { min: 3 }],
        [$MESSAGE, { key: 'taken', text: 'The name {value} is taken' }, [$ASYNC, isFree]],
      ],
      email: $EMAIL,
      password: [
        $RULES,
        $STRING,
        [$LEN, { min: 8 }],
        [$MESSAGE, { key: 'digit', text: 'Must have a digit' }, [$LIKE, '\\d']],
        [$MESSAGE, { key: 'capital', text: 'Must have a capital letter' }, [$LIKE, '\\p{Lu}']],
      ],
      again: [$OMIT, [$EQ, keyed($FIELD, '.password')]],
      // An unchecked checkbox is not sent at all.
      newsletter: false,
    },
  ],
  { eager: true },
)

for (const [language, body] of [
  ['en', 'name=+Ada+&email=ada@example.com&password=Engine1843&again=Engine1843&newsletter=on'],
  ['en', 'name=Admin&email=admin@example.com&password=short&again=other'],
  ['de', 'name=Admin&email=admin@example.com&password=short&again=other'],
]) {
  const { value, issues } = await checkSignUp(fromForm(new URLSearchParams(body)))
  console.log(JSON.stringify(issues ? byField(localize(issues, catalogs[language])) : value))
}
