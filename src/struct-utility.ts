import * as core from './core/index.js'
import { select } from './select/select.js'
import { inject } from './transform/inject.js'
import { transform } from './transform/transform.js'
import { validate } from './validate/validate.js'

/**
 * struct's functions and constants as the fields of one object, which its generated SDKs construct.
 *
 * @example new StructUtility().getpath({ a: 1 }, 'a') // => 1
 */
export class StructUtility {
  // The annotations keep the declarations from spelling each type out.
  inject: typeof inject = inject
  select: typeof select = select
  transform: typeof transform = transform
  validate: typeof validate = validate
  clone: typeof core.clone = core.clone
  condense: typeof core.condense = core.condense
  condenseview: typeof core.condenseview = core.condenseview
  expand: typeof core.expand = core.expand
  iscondensed: typeof core.iscondensed = core.iscondensed
  delprop: typeof core.delprop = core.delprop
  escre: typeof core.escre = core.escre
  escurl: typeof core.escurl = core.escurl
  filter: typeof core.filter = core.filter
  flatten: typeof core.flatten = core.flatten
  getdef: typeof core.getdef = core.getdef
  getelem: typeof core.getelem = core.getelem
  getpath: typeof core.getpath = core.getpath
  getprop: typeof core.getprop = core.getprop
  haskey: typeof core.haskey = core.haskey
  isempty: typeof core.isempty = core.isempty
  isfunc: typeof core.isfunc = core.isfunc
  iskey: typeof core.iskey = core.iskey
  islist: typeof core.islist = core.islist
  ismap: typeof core.ismap = core.ismap
  isnode: typeof core.isnode = core.isnode
  items: typeof core.items = core.items
  join: typeof core.join = core.join
  jsonify: typeof core.jsonify = core.jsonify
  keysof: typeof core.keysof = core.keysof
  merge: typeof core.merge = core.merge
  pad: typeof core.pad = core.pad
  pathify: typeof core.pathify = core.pathify
  setpath: typeof core.setpath = core.setpath
  setprop: typeof core.setprop = core.setprop
  size: typeof core.size = core.size
  slice: typeof core.slice = core.slice
  strkey: typeof core.strkey = core.strkey
  stringify: typeof core.stringify = core.stringify
  typify: typeof core.typify = core.typify
  typename: typeof core.typename = core.typename
  walk: typeof core.walk = core.walk
  re_compile: typeof core.re_compile = core.re_compile
  re_find: typeof core.re_find = core.re_find
  re_find_all: typeof core.re_find_all = core.re_find_all
  re_replace: typeof core.re_replace = core.re_replace
  re_test: typeof core.re_test = core.re_test
  re_escape: typeof core.re_escape = core.re_escape
  jm: typeof core.jm = core.jm
  jt: typeof core.jt = core.jt
  checkPlacement: typeof core.checkPlacement = core.checkPlacement
  injectorArgs: typeof core.injectorArgs = core.injectorArgs
  injectChild: typeof core.injectChild = core.injectChild
  SKIP: typeof core.SKIP = core.SKIP
  DELETE: typeof core.DELETE = core.DELETE
  T_any: typeof core.T_any = core.T_any
  T_noval: typeof core.T_noval = core.T_noval
  T_boolean: typeof core.T_boolean = core.T_boolean
  T_decimal: typeof core.T_decimal = core.T_decimal
  T_integer: typeof core.T_integer = core.T_integer
  T_number: typeof core.T_number = core.T_number
  T_string: typeof core.T_string = core.T_string
  T_function: typeof core.T_function = core.T_function
  T_symbol: typeof core.T_symbol = core.T_symbol
  T_null: typeof core.T_null = core.T_null
  T_list: typeof core.T_list = core.T_list
  T_map: typeof core.T_map = core.T_map
  T_instance: typeof core.T_instance = core.T_instance
  T_scalar: typeof core.T_scalar = core.T_scalar
  T_node: typeof core.T_node = core.T_node
  tn: typeof core.typename = core.typename
}
