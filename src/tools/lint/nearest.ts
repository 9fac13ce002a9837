/** Edits between two words, where swapping neighbours is one. */
const distance = (from: string, to: string): number => {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)]
  for (let row = 1; row <= from.length; row++) {
    rows[row] = [row]
    for (let column = 1; column <= to.length; column++) {
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      rows[row][column] = Math.min(
        rows[row - 1][column] + 1,
        rows[row][column - 1] + 1,
        rows[row - 1][column - 1] + +(from[row - 1] !== to[column - 1]),
        isSwap ? rows[row - 2][column - 2] + 1 : Infinity,
      )
    }
  }
  return rows[from.length][to.length]
}

const letters = (word: string): string => word.slice(0, 64).toLowerCase().replace(/[_-]/g, '')

/** The candidate that a word was most likely meant to be, if any is close. */
export const nearest = (word: string, candidates: readonly string[]): string | undefined => {
  const typed = letters(word)
  const scored = candidates.map((candidate) => {
    const other = letters(candidate)
    const startsAlike = Math.min(typed.length, other.length) > 2 && (other.startsWith(typed) || typed.startsWith(other))
    return { candidate, score: Math.min(distance(typed, other), startsAlike ? 1.5 : Infinity) }
  })
  return scored
    .filter(({ score }) => score <= Math.max(1, typed.length / 3, typed.length > 2 ? 1.5 : 0))
    .sort((left, right) => left.score - right.score)[0]?.candidate
}
