const STRING = '`$STRING`'
const NUMBER = '`$NUMBER`'
const BOOLEAN = '`$BOOLEAN`'

export const objectSpec = {
  id: NUMBER,
  balance: NUMBER,
  limit: NUMBER,
  name: STRING,
  note: STRING,
  active: BOOLEAN,
  owner: { login: STRING, rank: NUMBER, admin: BOOLEAN },
}

export const listSpec = [
  '`$CHILD`',
  {
    code: STRING,
    name: STRING,
    official: STRING,
    area: NUMBER,
    landlocked: BOOLEAN,
    borders: ['`$CHILD`', STRING],
    latlng: ['`$CHILD`', NUMBER],
  },
]

export const reshapeSpec = [
  '`$EACH`',
  'countries',
  {
    code: '`.cca3`',
    name: '`.name.common`',
    area: '`.area`',
    label: '`.name.common` (`.cca2`)',
    place: { region: '`..region`', subregion: '`..subregion`' },
  },
]

export const filterQuery = {
  region: 'Europe',
  area: { '`$GT`': 50000 },
  '`$OR`': [{ landlocked: true }, { name: { common: 'France' } }],
}

export const mongoFilter = {
  region: 'Europe',
  area: { $gt: 50000 },
  $or: [{ landlocked: true }, { 'name.common': 'France' }],
}
