// Rollup plugins that put off work which V8 would do while it loads a module. They change no behaviour.

const nodesIn = (node, isWanted, isClosed = () => false) => {
  if (typeof node !== 'object' || !node) return []
  if (isWanted(node)) return [node]
  return isClosed(node) ? [] : Object.values(node).flatMap((child) => nodesIn(child, isWanted, isClosed))
}

const replacing = (code, nodes, textFor) =>
  nodes
    .toSorted((left, right) => right.start - left.start)
    .reduce((source, node, index) => source.slice(0, node.start) + textFor(node, index) + source.slice(node.end), code)

/** An outermost arrow function is parsed in full at once, and a plain function only when it is first called. */
const lazyFunctions = {
  name: 'lazy-functions',
  transform(code) {
    const textOf = ({ start, end }) => code.slice(start, end)
    const isArrow = ({ type }) => type === 'ArrowFunctionExpression'
    const arrows = nodesIn(this.parse(code), isArrow, ({ type }) => /Function|Class/.test(type))
    return replacing(code, arrows, ({ async, params, body, expression }) => {
      const block = expression ? `{ return ${textOf(body)} }` : textOf(body)
      return `${async ? 'async ' : ''}function (${params.map(textOf)}) ${block}`
    })
  },
}

/** Merely to check the syntax of `/\p{L}/u`, the parser builds the set of all letters. */
const lazyPatterns = {
  name: 'lazy-patterns',
  transform(code) {
    const patterns = nodesIn(this.parse(code), ({ regex }) => regex?.pattern.includes('\\p{'))
    const made = ({ regex }, index) =>
      `(pattern${index} ??= new RegExp(${JSON.stringify(regex.pattern)}, '${regex.flags}'))`
    return patterns.map((_node, index) => `let pattern${index};`).join('') + replacing(code, patterns, made)
  },
}

/** Doc comments are a fifth of the text. Annotations such as `@__PURE__` stay. */
const withoutDocs = {
  name: 'without-docs',
  transform: (code) => code.replace(/^ *\/\*\*[^]*?\*\/\n?/gm, ''),
}

/** Another package's code is left as it is. */
export const quickStart = [lazyFunctions, lazyPatterns, withoutDocs].map(({ name, transform }) => ({
  name,
  transform: { filter: { id: { exclude: /\/(acorn|magic-string|@sveltejs|@jridgewell)\// } }, handler: transform },
}))
