export const examplesIn = (page) => [...page.matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code)

/**
 * Turns the claims of an example into assertions. A claim is `expression // => value` or `expression // throws Name`,
 * on one line. A long value may follow on lines of its own that start with `// =>` and then `//`.
 */
export const withAssertions = (code) =>
  `import docAssert from 'node:assert/strict';\n${code
    .replace(/\n\/\/ => .*(\n\/\/ {2,}.*)*/g, (claim) => ` // => ${claim.replace(/\n\/\/( =>)?/g, '')}`)
    .replace(/^(\S.*?) \/\/ => (.*)$/gm, (_line, actual, expected) => `;docAssert.deepEqual(${actual}, ${expected});`)
    .replace(
      /^(\S.*?) \/\/ throws (\w+)$/gm,
      (_line, call, name) => `;docAssert.throws(() => ${call}, { name: '${name}' });`,
    )}`
