import { commandOf } from '../core/compile.js'
import type { Command, Compiled, Key, Site, Step, Target } from '../core/protocol.js'
import type { Plan, Planning } from '../describe/code/plan.js'

/** What a command has asked of the engine: to compile a spec, or to find another command. */
export type Asked = { plan: Plan; spec: unknown; keys: Key[]; step: Step } | { command: Command }

export interface Recording {
  asked: Asked[]
  /** The plan whose step the command gave as its own, having added nothing. */
  passedOn?: Plan
}

/** What recording needs of the planner. */
export interface Recorder {
  planOf: Planning['planOf']
  /** Told of the target of a reference, which is planned once and apart. */
  addTarget(target: Target, home: Site): void
}

/** Runs a form of a command with a site that plans each inner spec in place of compiling it. Only the command knows the sites of those. */
export const record = (
  site: Site,
  { planOf, addTarget }: Recorder,
  run: (inner: Compiled) => Compiled,
  before?: Plan,
): Recording => {
  const asked: Asked[] = []
  const standIn = (): Step => (value) => value
  site.compile = (at, spec, ...keys) => {
    const step = standIn()
    if (at.inside && at.inside !== site.inside) addTarget(at.inside, at)
    // Keys count only from the command's own place.
    else asked.push({ plan: planOf(at, spec, ...keys), spec, keys: at.path === site.path ? keys : [], step })
    return step
  }
  site.commandOf = (at, written, holder) => {
    const command = plainCommandOf(at, written, holder)
    asked.push({ command })
    return command
  }
  const inner = before && standIn()
  const made = run(inner)
  const same = asked.find((each) => 'step' in each && each.step === made)
  return { asked, passedOn: made === inner ? before : same && 'plan' in same ? same.plan : undefined }
}

/** The command as the table has it. What `$COERCE` and `$MERGE` would add to it, the planner adds to its plan. */
export const plainCommandOf = (site: Site, written: unknown, holder?: object): Command =>
  commandOf(site.adapt ? { ...site, adapt: undefined } : site, written, holder)

export const plansIn = (asked: Asked[]): Plan[] => asked.flatMap((each) => ('plan' in each ? each.plan : []))
