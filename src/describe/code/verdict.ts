import type { Plan, Task } from './plan.js'

/** `passes`, as code for a pure plan: `statement` runs if the value passes. */
export const writeIfPasses = (plan: Plan, value: string, task: Task, statement: string): void => {
  const { writer } = task
  const label = writer.name()
  writer.block(`${label}:`, () => {
    plan.write(value, { ...task, bail: `break ${label};`, verdictOnly: true })
    writer.add(statement)
  })
}
