import worldCountries from 'world-countries'

// Parsed text gives the objects the shapes that data from a network has.
const parsed = (value) => JSON.parse(JSON.stringify(value))

export const countries = parsed(worldCountries)

export const objects = parsed(
  Array.from({ length: 64 }, (_, index) => ({
    id: index,
    balance: -index * 1.5,
    limit: index * 1000,
    name: `user ${index}`,
    note: 'lorem ipsum '.repeat(index + 1),
    active: index % 2 === 0,
    owner: { login: `owner${index}`, rank: index, admin: index % 3 === 0 },
  })),
)

export const invalidObjects = parsed(
  objects.map((object) => ({ ...object, limit: 'none', owner: { ...object.owner, admin: 1 } })),
)

export const summaries = parsed(
  countries.map(({ cca3, name, area, landlocked, borders, latlng }) => ({
    code: cca3,
    name: name.common,
    official: name.official,
    area,
    landlocked,
    borders,
    latlng,
  })),
)
