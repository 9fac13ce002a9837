// A sign-up form: trimming, a password confirmation, an async name check and German messages.
import {
  $ASYNC,
  $BOOLEAN,
  $COERCE,
  $EMAIL,
  $EQ,
  $FIELD,
  $LEN,
  $LOWER,
  $OMIT,
  $PIPE,
  $STRING,
  $TRIM,
  byField,
  de,
  fromForm,
  localize,
  validatorAsync,
} from 'structlet/validate'

const takenNames = new Set(['admin'])
const isFree = async (name) => !takenNames.has(name) || 'Dieser Name ist schon vergeben'

const checkSignUp = validatorAsync(
  [
    '`$COERCE`',
    {
      name: ['`$PIPE`', '`$TRIM`', '`$LOWER`', { '`$LEN`': { min: 3 } }, ['`$ASYNC`', isFree]],
      email: ['`$PIPE`', '`$TRIM`', '`$EMAIL`'],
      password: ['`$LEN`', { min: 8 }, '`$STRING`'],
      again: ['`$OMIT`', { '`$EQ`': { '`$FIELD`': '.password' } }],
      // An unchecked checkbox is not sent at all.
      newsletter: false,
    },
  ],
  [$ASYNC, $BOOLEAN, $COERCE, $EMAIL, $EQ, $FIELD, $LEN, $LOWER, $OMIT, $PIPE, $STRING, $TRIM],
)

for (const body of [
  'name=+Ada+&email=ada@example.com&password=analytical&again=analytical&newsletter=on',
  'name=Al&email=al@&password=short&again=other',
  'name=Admin&email=admin@example.com&password=analytical&again=analytical',
]) {
  const { value, issues } = await checkSignUp(fromForm(new URLSearchParams(body)))
  console.log(JSON.stringify(issues ? byField(localize(issues, de)) : value))
}
