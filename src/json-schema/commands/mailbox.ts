import { isDotAtom, isHostname, isIpv4, isIpv6 } from '../../checks/addresses.js'
import { formatCheck } from '../../checks/format.js'
import type { Command } from '../../core/protocol.js'
import type { BuiltIn } from '../../describe/built-in.js'

const isMailbox = (text: string): boolean => {
  const [, local, domain] = (text.length <= 254 && /^(.+)@([^@]+)$/.exec(text)) || []
  if (!local || !(isDotAtom(local) || /^"([ !#-[\]-~]|\\[ -~])*"$/.test(local))) return false
  const [, version, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? []
  return address === undefined ? isHostname(domain) : (version ? isIpv6 : isIpv4)(address)
}

/**
 * `$MAILBOX`: any address of RFC 5321, with the quoted names and IP addresses that `$EMAIL` refuses.
 *
 * @example validate('"a b"@[127.0.0.1]', $MAILBOX) // => '"a b"@[127.0.0.1]'
 */
export const $MAILBOX = formatCheck('$MAILBOX', 'an email address', isMailbox, () => ({ code: '$EMAIL' })) as Command<
  '$MAILBOX',
  string
>

export const mailboxDescription: BuiltIn = {
  command: $MAILBOX,
  usage: '$MAILBOX',
  role: 'check',
  reports: ['$EMAIL'],
  takes: 'string',
  jsonSchema: { type: 'string', format: 'email' },
}
