import { $ } from '../specs.js'
import { logic, operators, types } from './leaves.js'

/** Draws a query. */
export const drawQuery = (draw, depth = 2) => {
  const { pick, keys, scalar, times } = draw
  const inner = () => drawQuery(draw, depth - 1)
  const spelt = (name, argument) => pick({ [$[name]]: argument }, [$[name], argument])
  const fields = () => Object.fromEntries(keys().map((key) => [key, inner()]))
  const operator = (name = pick(...Object.keys(operators))) => spelt(name, operators[name](draw)[0])
  const leaves = [
    scalar,
    operator,
    () => [$.ROOT, operator()],
    () => pick(...Object.values(types))()[0],
    () => [$.EXACT, scalar(), ...times(1, scalar)],
    () => spelt(pick('EQ', 'GT', 'NE'), { [$.FIELD]: pick('.a', '.b', 'c', '..a') }),
  ]
  const logical = (name = pick(...Object.keys(logic))) => spelt(name, logic[name](draw, inner))
  return pick(...leaves, ...(depth > 0 ? [fields, fields, fields, logical, logical, () => times(2, scalar)] : []))()
}
