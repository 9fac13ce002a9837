export const isIpv4 = (text: string): boolean => /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text)

export const isIpv6 = (text: string): boolean => {
  if (text.length > 45) return false
  // An IPv4 address at the end stands for two groups.
  const halves = text.replace(/(?<=:)[\d.]+$/, (tail) => (isIpv4(tail) ? '0:0' : tail)).split('::')
  const groups = halves.flatMap((half) => (half ? half.split(':') : []))
  return (
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
    (halves.length < 2 ? groups.length === 8 : halves.length < 3 && groups.length < 8)
  )
}

/** The unquoted part of an email address before the `@`. */
export const isDotAtom = (text: string): boolean =>
  text.length <= 64 && text.split('.').every((atom) => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom))

export const isHostname = (text: string): boolean =>
  text.length <= 253 && text.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}(?<!-)$/i.test(label))
