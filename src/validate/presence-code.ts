import type { Site } from '../core/protocol.js'
import { isBlankSource, mayBeInBlankTrial } from '../describe/code/blank.js'
import { isInStep } from '../describe/code/place.js'
import type { CodeRequest, Plan, Task } from '../describe/code/plan.js'
import { usually } from '../describe/code/steps.js'

// `presence.ts` as code. Where it takes a trial to tell whether blank text counts as missing, the linked step decides.

/** Whether any blank text can count as missing for a spec. */
export const mayBlankOut = (site: Site, inner: Plan): boolean => !!inner.dropsBlank || !!site.coerce

/** Under `$COERCE`, takes back the faults of blank text, which then gives `output`. */
const writeForgiving = (inner: Plan, value: string, result: string, output: string, task: Task): void => {
  const { writer, bail } = task
  if (bail) {
    const label = writer.name()
    const forgiving = `{if(${isBlankSource(value)}){${result}=${output};break ${label};}${bail}}`
    return writer.block(`${label}:`, () => writer.add(`${result}=${inner.write(value, { ...task, bail: forgiving })};`))
  }
  const count = writer.let('issues.length')
  writer.add(`${result}=${inner.write(value, task)};`)
  writer.add(`if(issues.length>${count}&&${isBlankSource(value)}){issues.length=${count};${result}=${output};}`)
}

/** A command that lets `exception` through, makes the same of blank text that counts as missing, and hands any other value to its spec. */
export const planExcept = ({ site, inner: [inner], linked }: CodeRequest, exception: 'undefined' | 'null'): Plan => {
  const isCertain = inner.dropsBlank === 'always'
  const general = usually(inner, linked, (value) => `${value}===${exception}||${isBlankSource(value)}`)
  return {
    pure: inner.pure,
    dropsBlank: isCertain && exception === 'undefined' ? 'always' : mayBlankOut(site, inner) && 'maybe',
    onNull: exception === 'null' ? 'kept' : inner.onNull,
    defined: exception === 'null' && inner.defined,
    write: (value, task) => {
      const { writer, place, bail } = task
      const needsTrial = isCertain
        ? !inner.pure || mayBeInBlankTrial(task)
        : inner.dropsBlank || (site.coerce && (!inner.pure || (!bail && isInStep(place))))
      if (needsTrial) return general.write(value, task)
      const result = writer.let(exception)
      writer.block(`if(${value}!==${exception}${isCertain ? `&&!(${isBlankSource(value)})` : ''})`, () =>
        site.coerce && !isCertain
          ? writeForgiving(inner, value, result, exception, task)
          : writer.add(`${result}=${inner.write(value, task)};`),
      )
      return result
    },
  }
}
