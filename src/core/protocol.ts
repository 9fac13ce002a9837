import type { Description } from './description.js'

export type Key = string | number

/** Options of the compiled operations. */
export interface Options {
  /** Side data that `name$=path`, `name$~path` and `$META:path$` read. */
  meta?: Record<string, unknown>
  /** Where a run stops collecting issues. The default is 1,000. */
  maxIssues?: number
  /** The groups that `$ONLY` enforces. */
  groups?: readonly string[]
}

/** What the functions that compile a spec take besides. */
export interface FactoryOptions extends Options {
  /** With `false`, development prints no warning about this spec. */
  warn?: boolean
  /** A table, which is a list, is never taken for options. */
  length?: never
}

/** What is wrong with one value. */
export interface Issue {
  /** A lower-case word such as `type` or `keys`, or the name of the command that refused the value. */
  code: string
  /** Keys from the root to the position of the fault, with numbers for list indexes. */
  path: Key[]
  message: string
  expected?: string
  /** The kind of value that was found: `string`, `integer`, `map`, `null`, `undefined` and so on. */
  received?: string
  /** The argument of the command that refused the value, such as a bound. */
  argument?: unknown
  /** The keys that the issue is about, such as the unexpected ones. */
  keys?: string[]
  /** What would mend the value, such as the form of a date. It ends the message. */
  hint?: string
  /** In a transform, where in the input the value came from, or the nearest place around it that is certain. */
  inputPath?: Key[]
  /** What a converter threw. */
  cause?: unknown
  /** The spec or one of its rules supplied the message, so `localize` leaves it. */
  custom?: boolean
  /** The key of a `$MESSAGE`. A catalog that has it words the issue. */
  messageKey?: string
}

/** What a command knows about a fault. The code is `type` unless it is given. */
export interface Facts extends Partial<Omit<Issue, 'path' | 'message'>> {
  /** Replaces the standard "Expected …, but found …". `place` is the dotted path, or `<root>`. */
  message?: (place: string) => string
}

/** What a rule of `$TEST` or `$ASYNC` knows besides the value. `parent` and `root` are the data as it came. */
export interface RuleContext {
  parent: unknown
  root: unknown
  path: Key[]
  /** For `$ASYNC`: aborts when the call does, or when another rule has rejected. */
  signal?: AbortSignal
}

/** Gives true, false or a message. */
export type Rule = (value: unknown, context: RuleContext) => unknown

/** Asks a rule that `validatorAsync` awaits, and settles with the issues that its answer causes. */
export interface Deferred {
  (signal: AbortSignal): Promise<Issue[]>
  /** Where its value lies. Without this, it waits for all the rest to pass, also under `eager`. */
  at?: Position
}

/** Runs the step of a whole spec. `askAll` awaits some rules, and `createTop` makes the top of a run. */
export type AsyncRun = (
  step: Step,
  createTop: () => Scope,
  askAll: (rules: Deferred[]) => Promise<unknown>,
  isEager?: boolean,
) => Promise<{ value: unknown; top: Scope }>

/** An issue of a transform, with its value and the data around it, from the nearest outwards. */
export interface Trace {
  issue: Issue
  value: unknown
  around: unknown[]
}

/** The issues of a run or of a trial, and the rules that wait until the rest has passed. */
export interface Issues extends Array<Issue> {
  deferred?: Deferred[]
  /** In a transform, what `trace` has noted. */
  traces?: Trace[]
  /** These belong to a trial, and may yet be dropped. */
  trial?: boolean
  /** In a trial, makes each issue, and puts off its path and its message. */
  draft?: (value: unknown, scope: Scope, facts: Facts) => Issue
  /** In the trial of blank text: whether it has become a missing value, where the output may not show that. */
  vanished?: boolean
  /** A trial that asks only whether the value passes has its answer, so a loop may stop. */
  settled?: boolean
}

/** The steps of a validator's map or tuple. */
export interface Shape {
  names: string[]
  steps: Step[]
  /** Its `rest` is the step for any other key. */
  site: Site
}

export interface Siblings {
  /** Clean values that the output does not show. */
  clean: Map<Key, unknown>
  /** For each field that was asked for before its turn, the step that hands in what it gave then. */
  early: Map<Key, Step>
  /** The fields that wait for another, in order. */
  waiting: Key[]
  /** A field is being run only to see whether it is valid in itself. */
  isProbing?: boolean
  /** The map as the query of an `$IF` sees it. */
  view?: Record<Key, unknown>
}

/** A look at the data around a value. A remembered answer holds only where it would see the same. */
export interface Read {
  /** The depth of the scope that was asked, and a name for what was asked of it. */
  depth: number
  name: string
  isStill(scope: Scope): boolean
}

/** A scope as it was at one moment. Its key, and those above it, no longer move. */
export interface Position {
  node: unknown
  key?: Key
  up?: Position
  /** The length of the path. */
  depth: number
}

/**
 * The map or list of the data that a step works in, linked to the ones around it.
 * The last link, the top, has no `up`. It holds the root of the data, the options, and what belongs to the whole run.
 */
export interface Scope extends Options {
  node: unknown
  /** The key of `node` that is being visited. It moves on as the run does. */
  key?: Key
  up?: Scope
  /** A query records none, and has no list for them. */
  issues: Issues
  /** A short cut to the top. A scope that was built by hand may lack it, so ask `topOf`. */
  top?: Scope
  /** The scope just under the top, once a path from the root has asked for it. */
  outermost?: Scope
  /** The position of `node`, once `positionOf` has been asked for it. */
  above?: Position
  /** The output for `node` so far, in a plain map or list of the spec. */
  out?: Record<Key, unknown>
  /** In a validator, the fields that the spec names for `node`. */
  shape?: Shape
  /** In a validator, what rules across fields have found out about those of `node`. */
  siblings?: Siblings
  /** The value being visited is blank text, and a command around it asks whether that counts as missing. */
  isBlankTrial?: boolean
  /** What `.` means here when that is not `node`: the item of a template, or the last result of a pipe. */
  dot?: Scope
  /** What `$KEY` gives for the item being visited, when that is not its key. */
  label?: string
  /** On the top: the scope inside the value that each name stands for just now. */
  named?: Record<string, Scope | undefined>
  /** On the top of a transform: is told of each issue, to find where its value came from. */
  trace?: (value: unknown, scope: Scope) => void
  /** On the top: a step of `guardDepth` is running. */
  guarded?: boolean
  /** On the top, while a `$REF` remembers: what steps have read outside their own value. */
  reads?: Read[]
  /** On the top: what steps have worked out in this run, each under a key of its own. */
  cache?: Map<unknown, unknown>
}

/**
 * A compiled piece of a spec. `value` is the data at its position.
 * It returns the output (`undefined` for none) or, in a query, whether the value matches.
 */
export type Step = (value: unknown, scope: Scope) => unknown

/** Goes from where a path starts through its keys. `mayInherit` is false when no built-in prototype has any of them. */
export type Follow = (start: Scope, keys: string[], mayInherit?: boolean) => unknown

/** A step, or nothing when the command's place or arguments are wrong. */
export type Compiled = Step | false | undefined

export type OperationName = 'transform' | 'validate' | 'select'

/** What the plain parts of a spec mean. */
export interface Operation {
  op: OperationName
  /** The run throws a `LimitError`, where a validator would give an issue. */
  throws?: boolean
  /** A scalar that is no command. */
  value(site: Site, spec: unknown): Step
  /** A plain list, or a map. `keys` leaves the commands out. */
  node(site: Site, spec: Record<Key, unknown>, keys: string[]): Compiled
  /** Makes the step that tests a value, or the result of `inner`. A transform has no checks, and gives nothing. */
  check(test: Step, facts: (value: unknown) => Facts, inner?: Compiled): Compiled
}

/** A piece of a spec that `$REF` can name. It is compiled once, however often it is named. */
export interface Target {
  spec: unknown
  step: Step
  /** The `$REF`s inside it, by their place in the spec. */
  refs: Map<string, { target: Target; site: Site }>
}

/** The names of one `$DEFS`, linked to those around it. The outermost link has none, and stands for the whole spec. */
export interface Definitions {
  specs?: Record<string, unknown>
  path: Key[]
  outer?: Definitions
  targets: Map<string, Target>
  /** Targets wait here for the one being compiled, so that a long chain of them needs no deep stack. */
  queue: (() => void)[]
}

/** A position in the spec. A site inherits every field from the one above it. */
export interface Site extends Operation, Options {
  spec?: unknown
  path: Key[]
  /** The whole spec. */
  root?: unknown
  table: readonly Command[]
  /** The engine. A built-in command reaches it only here, so that the generator can hand it steps that are already written. */
  compile(site: Site, spec: unknown, ...keys: Key[]): Step
  commandOf(site: Site, written: unknown, holder?: object): Command
  /** In Node, all the built-in commands, for a built function that stands in this spec and knows them only by name. */
  builtIns?: Table
  /** In a validator, the step for the keys that the map here does not name. A key command sets it. */
  rest?: Compiled
  /** In a query: inside a list, where a map must match whole. */
  whole?: boolean
  /** Inside the template of an `$EACH` or a `$PACK`. */
  item?: boolean
  /** The names that a `$FOR` or a `$LET` around has declared, sorted. */
  names?: string[]
  /** Comes with them, and compiles a path that starts with one. */
  compileNamed?: (site: Site, path: string, follow: Follow) => Step | undefined
  /** Inside a `$COERCE`. */
  coerce?: boolean
  /** Inside a command that hands the result of one spec to another. */
  piped?: boolean
  /** In a transform, inside a map with a `$MERGE`. */
  merging?: boolean
  /** In the one-call `validate`, whose message for a number from `meta` is fixed by struct's corpus. */
  quotesNumbers?: boolean
  /** The names of struct's custom commands in this call. */
  hooks?: string[]
  /** In a transform, the map whose `$MERGE` keys have been compiled. The first of them does the work of all. */
  merged?: unknown
  /** Between here and the start of the target lies a list or an optional value, where recursion can end. */
  mayEnd?: boolean
  /** The choices on that way, each as the places of its alternatives. One that does not recurse can end it too. */
  choices?: Key[][][]
  /** The tag fields of each `$CASE` around this value, which its map need not name. */
  tags?: string[]
  /** Changes each command that is found, as `$COERCE` does. */
  adapt?: (command: Command) => Command
  /** Told when a path counts from the root, and given the command that lets this spec keep its root inside another. */
  onRootPath?: (keeper: Command) => void
  /** The spec of the nearest `$ROOT`, and its place. */
  ownRoot?: { spec: unknown; path: Key[] }
  /** The nearest `$DEFS`. */
  definitions?: Definitions
  /** The target of a `$REF` that this site is part of. */
  inside?: Target
  /** Inside a `$COERCE`: the numbers of a form's rows, where they are no plain list. */
  rowsOf?: (value: unknown) => string[] | undefined
  /** In `validatorAsync`, makes the step that awaits a rule once the rest has passed. */
  defer?: (rule: Rule) => Step
  /** In `validatorAsync`, is given the way to run a spec that has an `$AWAIT`, so that no other bundle holds that. */
  onAwait?: (run: AsyncRun) => void
}

/** A site before the engine has entered it. */
export type RootSite = Omit<Site, 'compile' | 'commandOf'>

/** How a command compiles in each place where it can stand. */
export interface Forms {
  /** As a whole string. It gets the site alone, but a plugin may declare more parameters. */
  value?(site: Site, ...unused: unknown[]): Compiled
  /** As the head of `list`. Without this form, a list that starts with the command is a plain list. */
  list?(site: Site, list: unknown[]): Compiled
  /** As a key. `inner` is the rest of the map; a query that holds only commands starts with none. */
  key?(site: Site, argument: unknown, inner?: Compiled): Compiled
}

/** An entry of the command table. `Output` and `Input` are what type inference takes it to give and accept. */
export interface Command<
  Name extends string = string,
  Output = unknown,
  Input = Output,
  Converts = boolean,
> extends Forms {
  readonly name: Name
  /** Gives the name in backticks. A command that has it can stand in a spec as a value. */
  toJSON?(): string
  /** A plugin's description, from `withDescription`. That of a built-in is a separate export, which bundles drop. */
  readonly '~description'?: Description
  /** Its forms as the library made them. While it still has these, generated code can use it without the engine. */
  readonly '~forms'?: Forms
  /** For the type checker only. */
  readonly '~types'?: { output: Output; input: Input; converts: Converts }
}

/** A command that is written with arguments. For inference, a list that starts with any other is a tuple. */
export type WithArguments<Entry> = Entry & Required<Pick<Forms, 'list'>>

/** A list of commands, in which a later one replaces an earlier one of the same name. */
export type Table = readonly Command[]

/** A validator, a transformer or a matcher, which can stand in a spec of its own kind. */
export interface Nestable {
  readonly '~nested': { op: OperationName; spec: unknown; settings: Options & { table: Table } }
  toJSON(): unknown
}
