import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { test } from 'uvu'
import countries from 'world-countries'
import { byHand } from '../bench/by-hand.js'

const run = (name, env = {}) => spawnSync(process.execPath, [`examples/${name}.js`], { encoding: 'utf8', env })

const linesOf = ({ stdout }) => stdout.trim().split('\n')

test('npm start summarises the pushes, and lists the issues of a broken one', () => {
  const { stdout } = run('webhooks')
  const [, pushes, valid] = /^329 payloads, (\d+) pushes, (\d+) valid/.exec(stdout)
  const summary = JSON.parse(stdout.slice(stdout.indexOf('['), stdout.indexOf('\nIssues')))
  assert.deepEqual([valid, summary.length], [pushes, +pushes])
  assert.match(summary.flatMap(({ commits }) => commits)[0].id, /^[\da-f]{7}$/)
  assert.match(stdout, /commits\.0\.added\.1 to be string.*\n- Empty string at commits\.0\.message\n.*ref to be string/)
})

test('the sign-up form lists every broken rule beside a taken name, in English and in German', () => {
  assert.deepEqual(linesOf(run('sign-up')).map(JSON.parse), [
    { name: 'ada', email: 'ada@example.com', password: 'Engine1843', newsletter: true },
    {
      again: ['Must match password'],
      name: ['The name admin is taken'],
      password: ['Must be at least 8 characters', 'Must have a digit', 'Must have a capital letter'],
    },
    {
      again: ['Muss mit password übereinstimmen'],
      name: ['Der Name admin ist schon vergeben'],
      password: [
        'Muss mindestens 8 Zeichen haben',
        'Muss eine Ziffer enthalten',
        'Muss einen Großbuchstaben enthalten',
      ],
    },
  ])
})

test('configuration comes from the environment, or fails with its faults', () => {
  const good = run('config', {
    PORT: ' 8080 ',
    DATABASE_URL: 'postgres://localhost/app',
    LOG_LEVEL: '',
    ORIGINS: 'https://a.example, https://b.example',
    HOME: '/',
  })
  assert.deepEqual(JSON.parse(good.stdout), {
    PORT: 8080,
    DATABASE_URL: 'postgres://localhost/app',
    VERBOSE: false,
    LOG_LEVEL: 'info',
    ORIGINS: ['https://a.example', 'https://b.example'],
  })
  const bad = run('config', { PORT: '70000' })
  assert.equal(bad.status, 1)
  assert.match(bad.stderr, /DATABASE_URL.*\n.*PORT to be at least 1 and at most 65535/)
})

test('the phone plugin normalises and refuses', () => {
  assert.deepEqual(linesOf(run('phone')), [
    '+12133734253',
    '+442079460958',
    'Expected field phone to be a phone number, but found string: 12.',
  ])
})

test('the report equals plain JavaScript', () => {
  assert.deepEqual(JSON.parse(run('report').stdout), byHand.report(countries))
})

test.run()
