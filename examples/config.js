// Configuration from environment variables. Try: PORT=8080 DATABASE_URL=postgres://localhost/app node examples/config.js
import {
  $CHILD,
  $COERCE,
  $DEFAULT,
  $EXACT,
  $OPEN,
  $PIPE,
  $RANGE,
  $SPLIT,
  $TRIM,
  $URL,
  keyed,
  validator,
} from 'structlet'

const readConfig = validator([
  $COERCE,
  {
    ...keyed($OPEN, 'strip'),
    PORT: [$RANGE, { min: 1, max: 65535 }, 3000],
    DATABASE_URL: $URL,
    VERBOSE: false,
    LOG_LEVEL: [$DEFAULT, 'info', [$EXACT, 'debug', 'info', 'warn']],
    ORIGINS: [$PIPE, [$SPLIT, ','], [$CHILD, [$PIPE, $TRIM, $URL]]],
  },
])

const { value, issues } = readConfig(process.env)
if (issues) {
  for (const { message } of issues) console.error(message)
  process.exitCode = 1
} else console.log(JSON.stringify(value))
