import { $COPY, $EACH, transformer } from 'structlet/transform'
import { withJsonSchema } from 'structlet/json-schema'
import { matcher, $GT } from 'structlet/select'
import { lint } from 'structlet/tools'
import { $CHILD, $DEFS, $OPTIONAL, $REF, $STRING, keyed, partial, standard, validator } from 'structlet/validate'

export const tree = validator([$DEFS, { node: { name: $STRING, kids: [$CHILD, [$REF, 'node']] } }, [$REF, 'node']])
export const user = validator({ name: [$OPTIONAL, $STRING], tags: keyed($CHILD, $STRING), tree })
export const patch = validator(partial(user))
export const described = withJsonSchema(user)
export const forForms = standard(user)
export const toRows = transformer([$EACH, 'users', { id: $COPY, name: '`.login`' }])
export const isAdult = matcher({ age: [$GT, 17] })
export const findings = lint(user)
