// Selects the pushes among GitHub's webhook payloads, validates them and reshapes them.
import { createRequire } from 'node:module'
import { $CHILD, $EXISTS, $FOR, $PIPE, $STRING, convert, matcher, opened, transformer, validator } from 'structlet'

const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap((event) => event.examples)

const isPush = matcher({ pusher: [$EXISTS, true], commits: [$EXISTS, true] })

const files = [$CHILD, $STRING]
const checkPush = validator(
  opened({
    ref: $STRING,
    repository: { full_name: $STRING },
    commits: [$CHILD, { id: $STRING, message: $STRING, added: files, modified: files }],
  }),
)

const $SHORT = convert('$SHORT', (sha) => sha.slice(0, 7))

const commit = { id: [$PIPE, '`@commit.id`', $SHORT], message: '`@commit.message`', by: '`@commit.author.name`' }
const push = { to: '`@push.repository.full_name` `@push.ref`', commits: [$FOR, '@commit', '`@push.commits`', commit] }
const summarize = transformer([$FOR, '@push', '`pushes`', push])

const pushes = payloads.filter(isPush)
const valid = pushes.map(checkPush).flatMap((result) => result.value ?? [])
console.log(`${payloads.length} payloads, ${pushes.length} pushes, ${valid.length} valid`)
console.log(JSON.stringify(summarize({ pushes: valid }), null, 2))

const broken = { ...pushes[0], ref: 42, commits: [{ id: 'abc', message: '', added: ['README.md', null] }] }
console.log('\nIssues of a broken payload:')
for (const { message } of checkPush(broken).issues) console.log(`- ${message}`)
