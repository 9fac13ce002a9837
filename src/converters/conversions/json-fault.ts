const TOKEN = /([[\]{}:,])|(")|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y

/** What may come next, by what has just been read: `v` a value, `k` a key, or a sign. */
const FOLLOWERS: Record<string, string> = { '[': 'v]', '{': 'k}', ':': 'v', k: ':' }

/** The end of the string that starts at `index`, or the place of its fault as a negative number. */
const endOfString = (text: string, index: number): number => {
  // eslint-disable-next-line no-control-regex -- JSON forbids these in a string.
  const piece = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y
  for (piece.lastIndex = index; piece.test(text);) index = piece.lastIndex
  return text[index] === '"' ? index + 1 : -index
}

/** The index of the first character that is not JSON. Each runtime words its own error differently, and some give no place. */
export const findJsonFault = (text: string): number => {
  const closers: string[] = []
  let allowed = 'v'
  let index = 0
  for (;;) {
    while (/[ \t\n\r]/.test(text[index] ?? '')) index++
    TOKEN.lastIndex = index
    const [token, sign, quote] = TOKEN.exec(text) ?? []
    const kind = sign && !'[{'.includes(sign) ? sign : quote && allowed.includes('k') ? 'k' : 'v'
    if (!token || !allowed.includes(kind)) return index
    index = quote ? endOfString(text, index + 1) : index + token.length
    if (index < 0) return -index

    if (sign === '[' || sign === '{') closers.push(sign === '[' ? ']' : '}')
    else if (sign === ']' || sign === '}') closers.pop()
    const closer = closers.at(-1)
    allowed = sign === ',' ? (closer === ']' ? 'v' : 'k') : (FOLLOWERS[sign ?? kind] ?? (closer ? `,${closer}` : ''))
  }
}
