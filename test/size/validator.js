import { validator, $STRING, $NUMBER, $CHILD } from 'structlet'

export const check = validator({ name: $STRING, age: $NUMBER, admin: false, tags: [$CHILD, $STRING] })
