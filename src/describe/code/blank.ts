import type { Task } from './plan.js'

export const isBlankSource = (value: string): string => `typeof ${value}==="string"&&!${value}.trim()`

/** Whether a command around this code, which the generator cannot see, may be asking what becomes of blank text. */
export const mayBeInBlankTrial = ({ place, bail }: Task): boolean => !place.up && !place.run && !bail

/** `noteBlank`, where anybody could be asking. */
export const writeNoteBlank = (output: string, task: Task): void => {
  if (mayBeInBlankTrial(task)) task.writer.add(`${task.writer.helper('noteBlank')}(${output},scope);`)
}
