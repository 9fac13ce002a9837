import type { Plan, Task } from './plan.js'

/** A plan whose result is whether each of its terms gives `wanted`. It stops at the first that does not. */
export const allGive = (wanted: boolean, terms: ((value: string, task: Task) => string)[], pure: boolean): Plan => ({
  pure,
  write: (value, task) => {
    const { writer } = task
    const result = writer.let('false')
    const label = writer.name()
    writer.block(`${label}:`, () => {
      for (const term of terms) writer.add(`if(${wanted ? '!' : ''}(${term(value, task)}))break ${label};`)
      writer.add(`${result}=true;`)
    })
    return result
  },
})

export const allPlansGive = (wanted: boolean, plans: Plan[]): Plan =>
  allGive(
    wanted,
    plans.map((plan) => plan.write),
    plans.every(({ pure }) => pure),
  )

export const negated = (plan: Plan): Plan => ({
  pure: plan.pure,
  write: (value, task) => `!(${plan.write(value, task)})`,
})
