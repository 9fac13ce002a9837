import { isString } from '../../core/values/guards.js'

/** Whether this runtime knows a language. It would otherwise fall back on that of the machine. */
export const isLocale = (locale: unknown): locale is string => {
  try {
    return isString(locale) && Intl.NumberFormat.supportedLocalesOf(locale).length > 0
  } catch {
    return false
  }
}
