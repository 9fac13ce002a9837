export const times = (count, make) => Array.from({ length: count }, (_item, index) => make(index))
