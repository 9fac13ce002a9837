import fc from 'fast-check'

/** The choices that a spec and its data are made from. Zero is the simplest of each, so shrinking these shrinks those. */
export const choices = fc.array(fc.nat(9999), { minLength: 120, maxLength: 120 })

export const drawer = (numbers) => {
  let next = 0
  const below = (count) => (numbers[next % numbers.length] + Math.floor(next++ / numbers.length)) % count
  const pick = (...options) => options[below(options.length)]
  const times = (max, make) => Array.from({ length: below(max + 1) }, () => make())
  const scalar = () => pick(1, 'a', true, null, 0, '', ' ', '1', 1.5, -3, false, 'bb', '😀', 'on')
  const keys = () => ['a', 'b', 'c'].filter(() => below(3))
  const json = (depth = 2) =>
    pick(
      scalar,
      scalar,
      ...(depth
        ? [() => Object.fromEntries(keys().map((key) => [key, json(depth - 1)])), () => times(2, () => json(depth - 1))]
        : []),
    )()

  /** A value with one part replaced, dropped or added. */
  const spoil = (value) => {
    if (typeof value !== 'object' || !value || !below(4) || !/Object|Array/.test(value.constructor.name))
      return pick(scalar, () => undefined, json)()
    const key = Array.isArray(value) ? below(value.length + 1) : pick('z', ...Object.keys(value), ...Object.keys(value))
    const copy = Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: spoil(value[key]) })
    if (copy[key] === undefined) Array.isArray(copy) ? copy.splice(key, 1) : delete copy[key]
    return copy
  }
  return { below, pick, times, scalar, keys, json, spoil }
}
