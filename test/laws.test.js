// Laws that hold for commands in any combination.
import fc from 'fast-check'
import assert from 'node:assert/strict'
import { selectCommands, SpecError, transformCommands, transformer, validator, validatorAsync } from 'structlet'
import { diff, jsonSchemaCommands } from 'structlet/json-schema'
import { test } from 'uvu'
import { choices, drawer } from './support/grammar/draw.js'
import { drawQuery } from './support/grammar/query.js'
import { drawRecords, drawTransformSpec } from './support/grammar/transform.js'
import { drawInputs, drawValidateSpec } from './support/grammar/validate.js'
import { holds, sampleOf } from './support/property.js'
import { $, outcome, show } from './support/specs.js'

const check = (spec) => validator(spec, jsonSchemaCommands)

const isMap = (value) => value?.constructor === Object

test('the grammars draw every command', () => {
  const samples = fc.sample(choices, { seed: 1, numRuns: 3000 }).map(drawer)
  for (const [table, drawSpec] of [
    [jsonSchemaCommands, (draw) => drawValidateSpec(draw, { without: [] }).spec],
    [transformCommands, (draw) => [drawTransformSpec(draw), drawQuery(draw)]],
    [selectCommands, drawQuery],
  ]) {
    const drawn = new Set(samples.flatMap((draw) => show(drawSpec(draw)).match(/\$[A-Z\d]+/g)))
    // `$PATH` is never written, and serves the paths that the grammars have.
    assert.deepEqual(
      table.filter(({ name }) => name !== '$PATH' && !drawn.has(name)).map(({ name }) => name),
      [],
    )
  }
})

const WRAPPERS = [
  (spec) => [$.DEFS, { wrapped: spec }, [$.REF, 'wrapped']],
  (spec) => [$.DOC, {}, spec],
  (spec) => [$.MESSAGE, 'Wrapped', spec],
]

/** Makes a `wrap` that changes one inner spec, or with `every`, each of them. */
const changing = (change, which, every) => {
  let count = 0
  return (spec) => (count++ === which || every ? change(spec) : spec)
}

const verdictOf = ({ value, issues }) => (issues ? 'invalid' : { value })

test('$DOC, $MESSAGE or a reference around any inner spec changes no verdict or value', async () => {
  const cases = sampleOf(600, fc.tuple(choices, fc.constantFrom(...WRAPPERS), fc.nat(8), fc.boolean()))
  for (const [numbers, wrapper, which, every] of cases) {
    const draw = drawer(numbers)
    const plain = drawValidateSpec(draw, { without: [] })
    const { spec } = drawValidateSpec(drawer(numbers), { without: [], wrap: changing(wrapper, which, every) })
    const [before, after] = [plain.spec, spec].map((each) => outcome(() => validatorAsync(each, jsonSchemaCommands)))
    // `$ASYNC` or `$AWAIT` may have been drawn where its answer would come too late.
    if (before.error instanceof SpecError && /\$(ASYNC|AWAIT)/.test(before.error.message)) continue
    for (const data of drawInputs(draw, plain))
      assert.deepEqual(verdictOf(await after.value(data)), verdictOf(await before.value(data)), show([spec, data]))
  }
})

test('a reference around any inner spec of a transform changes no output', () =>
  holds(600, choices, fc.nat(8), (numbers, which) => {
    const draw = drawer(numbers)
    const specs = [drawTransformSpec(draw), drawTransformSpec(drawer(numbers), { wrap: changing(WRAPPERS[0], which) })]
    for (const data of drawRecords(draw)) {
      const [before, after] = specs.map((spec) => outcome(() => transformer(spec, transformCommands)(data)))
      assert.deepEqual([after.value, after.error?.name], [before.value, before.error?.name], show([specs[1], data]))
    }
  }))

test("the order of a map's fields changes no verdict or value", () =>
  holds(600, choices, (numbers) => {
    const reversed = (spec) => {
      if (!isMap(spec)) return spec
      const entries = Object.entries(spec)
      const isField = ([key]) => key[0] !== '`'
      return Object.fromEntries([...entries.filter(isField).reverse(), ...entries.filter((entry) => !isField(entry))])
    }
    const draw = drawer(numbers)
    const drawn = drawValidateSpec(draw)
    const [before, after] = [drawn, drawValidateSpec(drawer(numbers), { wrap: reversed })].map(({ spec }) =>
      check(spec),
    )
    for (const data of drawInputs(draw, drawn))
      assert.deepEqual(verdictOf(after(data)), verdictOf(before(data)), show([drawn.spec, data]))
  }))

/** What a form sends for a value. A list of one comes as that one. */
const asFormText = (value, draw) => {
  if (Array.isArray(value)) {
    const items = value.map((item) => asFormText(item, draw))
    return draw.pick(
      items,
      items.length === 1 && typeof items[0] === 'string' ? items[0] : items,
      items.length ? { ...items } : items,
    )
  }
  if (isMap(value))
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, asFormText(field, draw)]))
  return value == null ? value : value instanceof Date ? value.toISOString() : `${value}`
}

test('form text gives under $COERCE what the typed data gives', () => {
  let compared = 0
  holds(800, choices, (numbers) => {
    const draw = drawer(numbers)
    const { spec, good } = drawValidateSpec(draw, { typed: true })
    for (const data of [good(), good(), good()]) {
      const typed = check(spec)(data)
      if (typed.issues) continue
      const form = asFormText(data, draw)
      assert.deepEqual(check([$.COERCE, spec])(form), typed, show([spec, form]))
      compared++
    }
  })
  assert.ok(compared > 1000)
})

const mutations = [
  (_spec, draw) => drawValidateSpec(draw).spec,
  (_spec, draw) => draw.pick($.ANY, $.NUMBER, $.INTEGER, $.TEXT, $.STRING, 1, 2, true, false, 'y', {}),
  (spec, draw) => [draw.pick($.OPTIONAL, $.NULLABLE, $.REQUIRED, $.COERCE, $.OMIT), spec],
  (spec, draw) => [draw.pick($.DEFAULT, $.CATCH), draw.scalar(), spec],
  (spec, draw) => draw.pick([$.ONE, spec, $.TEXT], [$.ONE, 1, spec], [$.PIPE, $.TRIM, spec], [$.LEN, { min: 1 }, spec]),
  // Unwraps, swaps two wrappers, or changes an argument.
  (spec) => (Array.isArray(spec) && spec.length > 1 ? spec.at(-1) : spec),
  (spec) =>
    Array.isArray(spec) && Array.isArray(spec.at(-1))
      ? [...spec.at(-1).slice(0, -1), [...spec.slice(0, -1), spec.at(-1).at(-1)]]
      : spec,
  (spec, draw) =>
    Array.isArray(spec) && spec.length > 1
      ? spec.with(1, typeof spec[1] === 'function' ? () => false : draw.pick(0, 2, { min: 0 }, { max: 1 }, true))
      : spec,
  (spec, draw) =>
    isMap(spec)
      ? {
          ...spec,
          ...draw.pick({ z: 1 }, { z: [$.OPTIONAL, $.TEXT] }, { b: true }, { [$.OPEN]: true }, { [$.OPEN]: 'strip' }),
        }
      : spec,
  (spec, draw) => (isMap(spec) ? Object.fromEntries(Object.entries(spec).filter(() => draw.below(3))) : spec),
]

test('a change that diff calls safe accepts all that passed', () => {
  let safe = 0
  holds(2000, choices, choices, fc.constantFrom(...mutations), fc.nat(5), (numbers, more, mutate, which) => {
    const draw = drawer(numbers)
    const before = drawValidateSpec(draw)
    const { spec } = drawValidateSpec(drawer(numbers), { wrap: changing((part) => mutate(part, drawer(more)), which) })
    const after = outcome(() => check(spec))
    if (after.error instanceof SpecError || diff(before.spec, spec).some(({ breaking }) => breaking)) return
    safe += show(spec) !== show(before.spec)
    for (const data of [...drawInputs(draw, before), ...drawInputs(draw, before)])
      assert.ok(check(before.spec)(data).issues || !after.value(data).issues, show([before.spec, spec, data]))
  })
  assert.ok(safe > 50)
})

test.run()
