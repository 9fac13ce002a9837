// Selects the pushes among GitHub's webhook payloads, validates them and reshapes them.
import { createRequire } from 'node:module'
import { convert } from 'structlet/core'
import { $EXISTS, matcher } from 'structlet/select'
import { $EACH, transformer } from 'structlet/transform'
import { $CHILD, $STRING, validator } from 'structlet/validate'

const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)

const isPush = matcher({ pusher: { '`$EXISTS`': true }, commits: { '`$EXISTS`': true } }, [$EXISTS])

const open = { '`$OPEN`': true }
const files = ['`$CHILD`', '`$STRING`']
const checkPush = validator(
  {
    ...open,
    ref: '`$STRING`',
    repository: { ...open, full_name: '`$STRING`' },
    commits: ['`$CHILD`', { ...open, id: '`$STRING`', message: '`$STRING`', added: files, modified: files }],
  },
  [$STRING, $CHILD],
)

const $SHORT = convert('$SHORT', (sha) => sha.slice(0, 7))

const summarize = transformer(
  [
    '`$EACH`',
    '',
    {
      to: '`.repository.full_name` `.ref`',
      commits: ['`$EACH`', '..commits', { id: '`$SHORT`', message: '`.message`', by: '`.author.name`' }],
    },
  ],
  [$EACH, $SHORT],
)

const pushes = payloads.filter(isPush)
const valid = pushes.map(checkPush).flatMap((result) => result.value ?? [])
console.log(`${payloads.length} payloads, ${pushes.length} pushes, ${valid.length} valid`)
console.log(JSON.stringify(summarize(valid), null, 2))

const broken = { ...pushes[0], ref: 42, commits: [{ id: 'abc', message: '', added: ['README.md', null] }] }
console.log('\nIssues of a broken payload:')
for (const { message } of checkPush(broken).issues) console.log(`- ${message}`)
