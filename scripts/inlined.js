import structlet from 'structlet/rollup'

const context = {
  resolve: async () => null,
  addWatchFile() {},
  warn(message) {
    throw new Error(message)
  },
}

/** A consumer's module as the build plugin leaves it. Every call in it must be built. */
export const inlined = async (source) =>
  (await structlet({ inline: true, listSkipped: true }).transform.call(context, source, 'consumer.js')).code
