// This is checked against the declarations that `library.ts` gives.
import { unwrap } from 'structlet'
import { toRows, tree } from './out/library.js'

export const name: string = toRows({ users: [{ id: 1, login: 'a' }] })[0].name
export const deep: string = unwrap(tree(1)).kids[0].kids[0].kids[0].name
// @ts-expect-error A recursive type is not `any` at any depth.
export const wrong: number = unwrap(tree(1)).kids[0].kids[0].kids[0].kids[0].kids[0].kids[0].kids[0].kids[0].kids[0]
  .kids[0].kids[0].kids[0].name
