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
  inject = inject
  select = select
  transform = transform
  validate = validate
  clone = core.clone
  condense = core.condense
  condenseview = core.condenseview
  expand = core.expand
  iscondensed = core.iscondensed
  delprop = core.delprop
  escre = core.escre
  escurl = core.escurl
  filter = core.filter
  flatten = core.flatten
  getdef = core.getdef
  getelem = core.getelem
  getpath = core.getpath
  getprop = core.getprop
  haskey = core.haskey
  isempty = core.isempty
  isfunc = core.isfunc
  iskey = core.iskey
  islist = core.islist
  ismap = core.ismap
  isnode = core.isnode
  items = core.items
  join = core.join
  jsonify = core.jsonify
  keysof = core.keysof
  merge = core.merge
  pad = core.pad
  pathify = core.pathify
  setpath = core.setpath
  setprop = core.setprop
  size = core.size
  slice = core.slice
  strkey = core.strkey
  stringify = core.stringify
  typify = core.typify
  typename = core.typename
  walk = core.walk
  re_compile = core.re_compile
  re_find = core.re_find
  re_find_all = core.re_find_all
  re_replace = core.re_replace
  re_test = core.re_test
  re_escape = core.re_escape
  jm = core.jm
  jt = core.jt
  checkPlacement = core.checkPlacement
  injectorArgs = core.injectorArgs
  injectChild = core.injectChild
  SKIP = core.SKIP
  DELETE = core.DELETE
  T_any = core.T_any
  T_noval = core.T_noval
  T_boolean = core.T_boolean
  T_decimal = core.T_decimal
  T_integer = core.T_integer
  T_number = core.T_number
  T_string = core.T_string
  T_function = core.T_function
  T_symbol = core.T_symbol
  T_null = core.T_null
  T_list = core.T_list
  T_map = core.T_map
  T_instance = core.T_instance
  T_scalar = core.T_scalar
  T_node = core.T_node
  tn = core.typename
}
