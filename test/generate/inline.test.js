import assert from 'node:assert/strict'
import * as structlet from 'structlet'
import { toJsonSchema } from 'structlet/json-schema'
import { test } from 'uvu'
import { applicationOf } from '../../bench/application.js'
import { sizeOf } from '../../scripts/bundle.js'
import { inlined } from '../../scripts/inlined.js'
import { bundled, ENGINE } from '../support/bundlers.js'

const IMPORTS = `import { ${Object.keys(structlet).filter((name) => /^\$|^(valid|transform|matcher|keyed|p[ai]|omit|extend|shape|deep|check$|conv|defineC|en$|guarded|standard|specAt|fromM)/.test(name))} } from 'structlet'\n`

const filesOf = (files) =>
  Object.fromEntries(
    Object.entries(typeof files === 'string' ? { 'main.js': files } : files).map(([name, text]) => [
      name,
      /\.[jt]sx?$/.test(name) ? IMPORTS + text : text,
    ]),
  )

/** Builds with the plugin and without. Both must export the same `results`. */
const build = async (files, options) => {
  const [built, plain] = await Promise.all([
    bundled(filesOf(files), { inline: true, listSkipped: true, ...options }),
    bundled(filesOf(files)),
  ])
  assert.ok(plain.exports.results)
  assert.deepEqual(built.exports.results, plain.exports.results)
  return built
}

const buildsWhole = async (files) => {
  const built = await build(files)
  assert.deepEqual(built.warnings, [])
  assert.ok(!ENGINE.test(built.text), 'The bundle holds the engine')
  return built
}

test('it follows both spellings, constants, spreads and the spec helpers', () =>
  buildsWhole(`const MAX = 2 * 5, plans = ['free', \`pro\${MAX}\`]
const base = { id: $INTEGER, plan: [$EXACT, ...plans], since: [$GTE, new Date('2020-01-01')] }
const more = { ...base, code: [$LIKE, /^a/i], ...keyed($CHILD, [$LEN, { max: MAX }]) }
const user = validator(more)
const patch = partial(omit(user, ['since']))
const checks = [user, validator(patch), validator(extend(pick(base, ['id']), { n: -1 })), validator(deepPartial({ user })),
  validator({ id: '\`$STRING\`', n: [$OPTIONAL, '\`.id\`'] }, validateCommands), validator(shape({ id: Number, plan: { type: String, default: 'x' } }), validateCommands),
  validator({ id: base.id, plan: user.spec.plan }), matcher(fromMongo({ id: { $in: [1] } }), transformCommands)]
export const results = checks.map((run) => [{}, { id: 1, plan: 'pro10', code: 'A', z: 'zzzzzzzzzzzz' }].map((data) => run(data)))`))

test('it follows imports, re-exports, namespaces and JSON, in TypeScript and JSX', () =>
  buildsWhole({
    'limits.json': { max: 3 },
    'lib/tags.ts': `export const tags = [$CHILD, $STRING] as const\nexport default { n: <number>1 } satisfies object`,
    'lib/index.ts': `export * from './tags.js'\nexport { default as numbers } from './tags'\nexport * as all from './tags'`,
    'form.tsx': `import * as s from 'structlet/validate'
import { tags as list, numbers, all } from '@/index'
import limits from './limits.json'
interface Props { list: string[] }
export const View = ({ list }: Props) => <p>{list}</p>
export const run = s.validator<any>({ a: [s.$LEN, limits, list!], b: all.tags, ...numbers })`,
    'main.js': `import { run } from './form'\nexport const results = run({ a: ['a', 'b', 'c', ''], b: 1, n: 0.5 })`,
  }))

test("the application's functions and plugins are kept by reference, wherever they are written", () =>
  buildsWhole({
    'rules.js': `export const seen = []
export const rule = [$TEST, (value) => seen.push(value)]
const $TWICE = convert('$TWICE', (value) => value * 2)
export const inner = validator({ a: [$TEST, (value) => value > 0], b: '\`$TWICE\`' }, [$TWICE])
export const bound = keyed(check('$OVER', (value, limit) => value > limit, (limit) => 'over ' + limit), 1)`,
    'main.js': `import { seen, rule, inner, bound } from './rules.js'
const foreign = { '~standard': { validate: (value) => ({ value: [value] }) } }
function make(limit, fallback) {
  return validator({ rule, inner, bound, own: [$TEST, (value) => value < limit], given: [$DEFAULT, fallback, $ANY], other: [$STANDARD, foreign],
    deep: validator([$TEST, function (value) { return value === limit }]), part: pick(inner, ['b']) })
}
const data = { rule: 'x', inner: { a: 1, b: 2 }, bound: 2, own: 1, deep: 2, part: { b: 1 } }
export const results = [make(2, 'a')(data), make(2, () => 'b')(data), make(1)({ bound: 1 }), seen, transformer([$APPLY, String])(1)]`,
  }))

test('a catalog may be an edited one, or be chosen for each call', () =>
  buildsWhole(`let words = en
const [edited, chosen] = [validator({ a: $EMAIL, b: [$GT, 1] }, { messages: { ...en, $EMAIL: ({ path }) => 'Bad ' + path } }), validator($URL, { messages: () => words })]
export const results = [edited({ a: '', b: 0 }), chosen('a'), (words = { $URL: 'No' }, chosen('a'))]`))

test('a built function works wherever an ordinary one does', async () => {
  const { warnings } = await build({
    'user.js': `export const user = validator({ age: [$GTE, 18, $INTEGER], mail: [$OPTIONAL, $EMAIL], same: [$OPTIONAL, [$EQ, keyed($FIELD, 'age')]] })
export const plain = validator({ n: $NUMBER, tags: [$CHILD, $UUID] })
export const label = transformer({ text: [$PIPE, '\`name\`', $UPPER] })
export const adult = matcher({ age: [$GT, 17] })
export const ordered = matcher([$GT, keyed($FIELD, '.low')])`,
    'generic.js': `export const paged = (item) => validator([$COERCE, { items: [$CHILD, item] }])
export const patchOf = (whole) => validator(partial(whole))
export const either = (query) => matcher([$OR, [query, 0]])
export const under = (inner) => transformer({ inner })`,
    'main.js': `import { toJsonSchema, withJsonSchema, fields } from 'structlet/json-schema'
import { user, plain, label, adult, ordered } from './user.js'
import { paged, patchOf, either, under } from './generic.js'
const limit = Number('3')
export const results = [
  JSON.stringify([user, label, adult]), JSON.stringify(plain.spec), toJsonSchema(plain), fields(plain), standard(user)['~standard'].validate({}),
  withJsonSchema(plain)['~standard'].jsonSchema.input({ target: 'draft-07' }), guarded({ age: 20 }, user).age, validate({ u: { age: 20 } }, { u: user }),
  validator({ user, n: [$LT, limit] })({ user: { age: 1, same: 2 }, n: 5 }), validator({ ...partial(plain.spec), m: [$LT, limit] })({ n: '' }),
  paged(user)({ items: [{ age: '20', same: '20' }] }), patchOf(user)({ mail: 'x' }), under(label)({ inner: { name: 'a' } }),
  [{ age: 20 }, 0, 1].filter(either(adult)), matcher({ high: ordered, n: [$LT, limit] })({ low: 1, high: 2, n: 0 }),
  await validatorAsync({ user })({}),
]`,
  })
  assert.deepEqual(
    warnings.filter((warning) => warning.startsWith('user.js')),
    [],
  )
})

test('a built validator can be nested and edited by a program that had no build', async () => {
  const { exports } = await buildsWhole(
    'export const user = validator({ a: $EMAIL, b: 1 })\nexport const results = user({})',
  )
  const { pick, validator } = structlet
  assert.deepEqual(validator({ user: pick(exports.user, ['a']) })({ user: { a: 'x' } }).issues[0].path, ['user', 'a'])
  assert.equal(toJsonSchema(exports.user).properties.a.format, 'email')
})

test('a call that cannot be worked out is left alone, and listed with the reason', async () => {
  const { warnings, text } = await build(`let bound = 1
const grown = { a: 1 }, list = ['a'], passed = { max: 1 }
grown.a = 2; list.push('b'); ((bounds) => bounds.max++)(passed)
const $OWN = defineCommand('$OWN', { operations: ['validate'], value: () => () => 'own' })
const shadowed = (bound) => validator([$GT, bound])
export const results = [
  validator([$GT, bound])(1),
  validator([$IN, [grown.a]])(2),
  validator([$EXACT, 'x', list])(['a', 'b']),
  validator([$LEN, passed])('ab'),
  validator($OWN)(1),
  validator(JSON.parse('"\`$STRING\`"'), [$STRING])(''),
  shadowed(5)(3),
]`)
  assert.deepEqual(
    warnings.map((warning) => warning.replace(/ is not known.*/, '').replace('left alone, since ', '')),
    [
      'main.js:6:29: bound',
      'main.js:8:3: bound',
      'main.js:9:3: grown may be changed at main.js:4:1',
      'main.js:10:3: list may be changed at main.js:4:14',
      'main.js:11:3: passed may be changed at main.js:4:57',
      "main.js:12:3: defineCommand('$OWN', { operations: ['validate'], value: () => () => 'own' })",
      'main.js:13:3: JSON.parse(\'"`$STRING`"\')',
    ],
  )
  assert.doesNotMatch(text, /a UUID/)
})

test('the build runs no module of the application', async () => {
  await buildsWhole({
    'limits.js': 'globalThis.limitsRuns = (globalThis.limitsRuns ?? 0) + 1\nexport const max = 1',
    'main.js': `import { max } from './limits.js'\nexport const results = validator([$LT, max])(1)`,
  })
  // Once for each of the two bundles.
  assert.equal(globalThis.limitsRuns, 2)
})

test("a module's own names do not meet those of generated code", async () => {
  await buildsWhole(`const data = 1, issues = 2, run = 3, _structlet0 = 4
const other = (validator) => validator({})
export const results = [validator({ data, issues, run, _structlet0 })({}), other(JSON.stringify)]`)
  const { warnings } = await build('const Number = {}\nexport const results = [validator($INTEGER)(1), Number]')
  assert.match(warnings[0], /its own Number/)
})

test('an excluded module keeps the engine', async () =>
  assert.match((await build('export const results = validator($STRING)(1)', { exclude: '**/main.js' })).text, ENGINE))

test('an application of five specs is smaller built', async () => {
  const source = applicationOf(5).structlet
  assert.ok(sizeOf(await inlined(source)) < sizeOf(source))
})

test('it keeps a class by reference, follows opened, and ships the wording for the key of a $MESSAGE', () =>
  buildsWhole(`import { opened } from 'structlet'
class Point {}
const run = validator(opened({ at: [$INSTANCEOF, Point], tags: [$INSTANCEOF, Set], n: [$MESSAGE, { text: 'No', key: 'own' }, [$RULES, [$GT, 1], [$MULTIPLE, 2]]] }),
  { messages: { ...en, own: 'Not {value}' } })
export const results = [run({ at: new Point(), tags: new Set(), n: 2, z: 1 }).value.z, run({ at: 1, tags: [], n: 1 }).issues.map(({ message }) => message)]`))

test.run()
