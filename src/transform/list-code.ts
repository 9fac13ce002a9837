import type { Plan } from '../describe/code/plan.js'
import { usually } from '../describe/code/steps.js'
import type { Writer } from '../describe/code/writer.js'

/** A list command as a loop. Its own step takes what is no list. */
export const planOverList = (linked: Plan, write: Plan['write']): Plan =>
  usually({ pure: false, write }, linked, (value) => `!Array.isArray(${value})`)

/** A loop over the items of a list, which skips its holes as `forEach` does. */
export const writeEachItem = (items: string, writer: Writer, visit: (item: string, index: string) => void): void => {
  const index = writer.name()
  writer.block(`for(let ${index}=0;${index}<${items}.length;${index}++)`, () => {
    const item = writer.let(`${items}[${index}]`)
    writer.block(`if(${item}!==undefined||${index} in ${items})`, () => visit(item, index))
  })
}
