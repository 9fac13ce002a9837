import type { Injection } from '../../data/injection.js'
import type { HostedInjection } from './host.js'

/**
 * For a custom command: runs a spec at the command's position. The result is the `val` of what it returns.
 *
 * @example transform({ a: 1 }, { x: '`$X`' }, { extra: { $X: (inj, _value, _ref, store) => injectChild('`a`', store, inj).val } }) // => { x: 1 }
 */
export const injectChild = (spec: unknown, _store: unknown, injection: Injection): Injection =>
  (injection as HostedInjection).runChild(spec)
