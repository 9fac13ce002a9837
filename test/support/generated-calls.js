// The one-call forms as generated code, for a runner of cases.
import { unwrap } from 'structlet'
import { engines } from './engines.js'

export const transform = (data, spec) => engines.generated.transformer(spec)(data)

export const validate = (data, spec) => unwrap(engines.generated.validator(spec)(data))
