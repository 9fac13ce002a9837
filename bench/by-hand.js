const isText = (value) => typeof value === 'string' && value !== ''
const isFlag = (value) => typeof value === 'boolean'
const isNumber = Number.isFinite

const hasKeyCount = (value, wanted) => {
  let count = 0
  // eslint-disable-next-line no-unused-vars
  if (typeof value === 'object') for (const key in value) count++
  return count === wanted
}

const checkObject = (data) => {
  if (!hasKeyCount(data, 7) || !hasKeyCount(data.owner, 3)) return
  const { id, balance, limit, name, note, active } = data
  const { login, rank, admin } = data.owner
  if (
    isNumber(id) &&
    isNumber(balance) &&
    isNumber(limit) &&
    isText(name) &&
    isText(note) &&
    isFlag(active) &&
    isText(login) &&
    isNumber(rank) &&
    isFlag(admin)
  ) {
    return { id, balance, limit, name, note, active, owner: { login, rank, admin } }
  }
}

const checkSummary = (data) => {
  if (!hasKeyCount(data, 7)) return
  const { code, name, official, area, landlocked, borders, latlng } = data
  if (
    isText(code) &&
    isText(name) &&
    isText(official) &&
    isNumber(area) &&
    isFlag(landlocked) &&
    Array.isArray(borders) &&
    borders.every(isText) &&
    Array.isArray(latlng) &&
    latlng.every(isNumber)
  ) {
    return { code, name, official, area, landlocked, borders: borders.slice(), latlng: latlng.slice() }
  }
}

/** The floor, and the answers that every contestant must give. */
export const byHand = {
  object: checkObject,
  list: (list) => {
    const checked = list.map(checkSummary)
    return checked.includes(undefined) ? undefined : checked
  },
  reshape: ({ countries }) =>
    countries.map((country) => ({
      code: country.cca3,
      name: country.name.common,
      area: country.area,
      label: `${country.name.common} (${country.cca2})`,
      place: { region: country.region, subregion: country.subregion },
    })),
  filter: (countries) =>
    countries.filter(
      (country) =>
        country.region === 'Europe' &&
        country.area > 50000 &&
        (country.landlocked === true || country.name.common === 'France'),
    ),
  report: (countries) => {
    const regions = new Map()
    for (const { independent, region, area } of countries) {
      if (independent !== true) continue
      if (!regions.has(region)) regions.set(region, { region, countries: 0, area: 0 })
      regions.get(region).countries++
      regions.get(region).area += area
    }
    return [...regions.values()].sort((left, right) => right.area - left.area).slice(0, 3)
  },
}
