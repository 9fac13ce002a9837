import { sValidator } from '@hono/standard-validator'
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { initTRPC } from '@trpc/server'
import { Hono } from 'hono'
import assert from 'node:assert/strict'
import { validateCommands, validator, validatorAsync } from 'structlet'
import * as generated from 'structlet/generate'
import { test } from 'uvu'
import { $ } from '../support/specs.js'

const spec = { name: [$.PIPE, $.TRIM, $.STRING], admin: false, tags: [$.CHILD, { label: $.STRING }] }
const good = { name: ' Ada ' }
const clean = { name: 'Ada', admin: false, tags: [] }
const bad = { name: 'Ada', tags: [{ label: 1 }] }

for (const [label, factory] of Object.entries({
  sync: validator,
  async: validatorAsync,
  generated: generated.validator,
})) {
  const schema = factory(spec, validateCommands)

  test(`Hono takes a ${label} validator`, async () => {
    const app = new Hono().post('/', sValidator('json', schema), (context) => context.json(context.req.valid('json')))
    const post = (body) =>
      app.request('/', { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } })
    assert.deepEqual(await (await post(good)).json(), clean)
    const refusal = await post(bad)
    assert.deepEqual([refusal.status, (await refusal.json()).error[0].path], [400, ['tags', 0, 'label']])
  })

  test(`tRPC takes a ${label} validator`, async () => {
    const { router, procedure } = initTRPC.create()
    const caller = router({ add: procedure.input(schema).mutation(({ input }) => input) }).createCaller({})
    assert.deepEqual(await caller.add(good), clean)
    await assert.rejects(caller.add(bad), { code: 'BAD_REQUEST', message: /tags\.0\.label/ })
  })

  test(`React Hook Form takes a ${label} validator`, async () => {
    const resolve = (values) =>
      standardSchemaResolver(schema)(values, undefined, { fields: {}, shouldUseNativeValidation: false })
    assert.deepEqual(await resolve(good), { values: clean, errors: {} })
    assert.match((await resolve(bad)).errors.tags[0].label.message, /to be string/)
  })
}

test.run()
