import { sValidator } from '@hono/standard-validator'
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { initTRPC } from '@trpc/server'
import { Hono } from 'hono'
import { $STRING, validator } from 'structlet'
import { typeOf } from './expect.js'

const checkUser = validator({ name: '`$STRING`', admin: false }, [$STRING])
type User = { name: string; admin: boolean }

new Hono().post('/', sValidator('json', checkUser), (context) => {
  typeOf(context.req.valid('json')).is<User>()
  return context.body(null)
})

const { router, procedure } = initTRPC.create()
const caller = router({ add: procedure.input(checkUser).mutation(({ input }) => input) }).createCaller({})
typeOf(await caller.add({ name: 'Ada' })).is<User>()
// @ts-expect-error The name is required.
await caller.add({ admin: true })

// @ts-expect-error The name is text.
await standardSchemaResolver(checkUser)({ name: 1 }, undefined, { fields: {}, shouldUseNativeValidation: false })
