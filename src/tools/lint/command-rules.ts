import { fieldPath } from '../../checks/operand.js'
import { compile, isAnyCommand, isCommand } from '../../core/compile.js'
import { hasPaths, wholePathIn } from '../../core/interpolate.js'
import type { Issue, Site } from '../../core/protocol.js'
import { read } from '../../core/values/access.js'
import { excerpt } from '../../core/values/excerpt.js'
import { isList, isString } from '../../core/values/guards.js'
import { toList } from '../../data/values/to-list.js'
import { isMapSpec, nestedIn, unnested } from '../../describe/spelling.js'
import { validateOperation } from '../../validate/operation.js'
import type { Finding, Use } from './finding.js'
import { bracketsIn } from './literal-rules.js'
import { builtInsOf, commandIn, describeAny, describeHead } from './tables.js'

type CommandRule = (use: Use) => Finding[]

const isScalar = (spec: unknown): boolean =>
  typeof spec === 'number' || typeof spec === 'boolean' || (isString(spec) && !hasPaths(spec))

const written = (values: unknown[]): string =>
  values.map((value) => (isString(value) ? `'${excerpt(value)}'` : value)).join(', ')

const literalOptions: CommandRule = ({ site, command, description, args }) => {
  if (description?.role !== 'union' || site.op !== 'validate') return []
  const literals = args.filter(isScalar)
  // One number or `''` is an example of its type, and `true, false` means what it does.
  const meant = literals.filter(
    (each) =>
      (isString(each) && each) ||
      (typeof each !== 'boolean' && literals.filter((other) => typeof other === typeof each).length > 1),
  )
  const message = `A literal is a default, so this ${command.name} accepts any ${typeof meant[0]}. Write [$EXACT, ${written(meant)}]`
  return meant.length ? [{ path: site.path, message }] : []
}

const defaultsAsTags: CommandRule = ({ site, description, args }) => {
  if (description?.role !== 'union' || site.op !== 'validate') return []
  const maps = args.map(unnested).filter(isMapSpec)
  const tagsAt = (key: string): unknown[] => maps.map((map) => read(map, key)).filter(isScalar)
  const key = [...new Set(maps.flatMap(Object.keys))].find((each) => {
    const tags = tagsAt(each)
    return !isCommand(each) && tags.some((tag) => tags.some((other) => other !== tag && typeof other === typeof tag))
  })
  if (key === undefined) return []
  const message = `The tags in ${excerpt(key)} are defaults, so any value passes there. Write [$CASE, '${excerpt(key)}', { tag: spec }], or [$EXACT, ${written(tagsAt(key).slice(0, 1))}] for each`
  return [{ path: site.path, message }]
}

const swappedArguments: CommandRule = ({ site, command, description, args }) => {
  const [first, last] = [description?.parameters?.[0], description?.parameters?.at(-1)]
  if (description?.declaresName || !/^(value|fallback|notes)$/.test(`${first}`) || last !== 'spec' || args.length !== 2)
    return []
  const isSpec = (part: unknown): boolean =>
    isAnyCommand(part) || !!nestedIn(part) || (isList(part) && isAnyCommand(part[0]))
  if (!isSpec(args[0]) || isSpec(args[1])) return []
  return [
    {
      path: site.path,
      message: `The arguments of ${command.name} are swapped. Write ${description!.usage ?? 'the spec last'}`,
    },
  ]
}

/** Whether a built-in check, without its inner spec, refuses a value. */
const refuses = (site: Site, check: unknown, value: unknown): boolean => {
  const issues: Issue[] = []
  compile({ ...validateOperation, table: [...builtInsOf('validate'), ...site.table], path: [] }, check)(value, {
    node: value,
    issues,
  })
  return issues.length > 0
}

/** A spec without the wrappers around it that only describe it or word its issues. */
const withoutNotes = (site: Site, spec: unknown): unknown => {
  const { isTransparent, parameters } = describeHead(site, spec) ?? {}
  return isTransparent && (parameters![0] === 'notes' || parameters![0] === 'value')
    ? withoutNotes(site, (spec as unknown[]).at(-1))
    : spec
}

const optionalInsideCheck: CommandRule = ({ site, command, description, args }) => {
  if (site.op !== 'validate' || args.length < 2) return []
  const isPipe = description?.role === 'pipe'
  const [first, check] = isPipe ? args : [args.at(-1), [command, ...args.slice(0, -1)]]
  const inner = withoutNotes(site, first)
  const passes = describeHead(site, inner)?.letsThrough
  const head = isPipe ? commandIn(site, isList(check) ? check[0] : check) : command
  const about = head && describeAny(head)
  // A function of the user's is not run, and may well want the missing value.
  if (
    !passes ||
    about?.role !== 'check' ||
    about.parameters?.[0] === 'callback' ||
    fieldPath(isList(check) && check[1]) !== undefined
  )
    return []
  if (!refuses(site, check, passes === 'null' ? null : undefined)) return []
  const { name } = commandIn(site, (inner as unknown[])[0])!
  const message = `${head!.name} refuses the ${passes} value that ${name} lets through. Put ${name} outside: [${name}, [${command.name}, …]]`
  return [{ path: site.path, message }]
}

const openMode: CommandRule = ({ command, description, args: [mode], placeOf }) =>
  description?.role !== 'open' || typeof mode === 'boolean' || mode === 'strip'
    ? []
    : [
        {
          path: placeOf(0),
          message: `${excerpt(mode)} is no mode of ${command.name}. Write true to keep other keys, 'strip' to drop them, or false to refuse them`,
        },
      ]

/** The paths in the first argument of a command. */
export const argumentPaths = ({ description, args: [argument, source] }: Use): string[] => {
  if (description?.declaresName) return [wholePathIn(source)].filter(isString)
  const paths =
    description?.pathTo === 'itemField'
      ? toList(read(argument, 'by') ?? argument)
      : [description?.pathTo ? toList(argument)[0] : fieldPath(argument)]
  return paths.filter(isString)
}

const pathArguments: CommandRule = (use) =>
  argumentPaths(use).flatMap((path) => {
    const bare = path.replace(/`\.*/g, '')
    const message = /^-?`.*`$/.test(path)
      ? `${use.command.name} takes its path without backticks. Write '${excerpt(bare)}'`
      : bracketsIn(path)
    return message ? [{ path: use.placeOf(0), message }] : []
  })

/** What is wrong with one use of a command. */
export const lintUse = (use: Use): Finding[] =>
  [literalOptions, defaultsAsTags, swappedArguments, optionalInsideCheck, openMode, pathArguments].flatMap((rule) =>
    rule(use),
  )
