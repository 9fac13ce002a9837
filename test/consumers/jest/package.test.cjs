const { $EMAIL, SpecError, validator } = require('structlet')

test('every subpath loads', () => {
  const { exports } = require('structlet/package.json')
  // The plugin for other bundlers needs unplugin, which is an ES module.
  for (const path of Object.keys(exports).filter((each) => each !== './unplugin'))
    expect(Object.keys(require(`structlet${path.slice(1)}`))).not.toEqual([])
})

test('a validator works, and the subpaths share their classes', () => {
  expect(validator({ email: $EMAIL, n: 1 })({ email: 'a@example.com' })).toEqual({
    value: { email: 'a@example.com', n: 1 },
  })
  expect(() => require('structlet/transform').transformer('`$NOPE`')).toThrow(SpecError)
})

test('a mistake is warned of', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
  validator({ email: '$EMAIL' })
  expect(warn).toHaveBeenCalledTimes(1)
})
