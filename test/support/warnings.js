/** What development prints while `work` runs. */
export const warningsOf = async (work) => {
  const [warnings, { warn }, before] = [[], console, process.env.STRUCTLET_WARN]
  // A build by Vite in an earlier test leaves it at `production`.
  delete process.env.NODE_ENV
  console.warn = (text) => warnings.push(text)
  process.env.STRUCTLET_WARN = 'true'
  try {
    await work()
  } finally {
    console.warn = warn
    process.env.STRUCTLET_WARN = before
  }
  return warnings
}
