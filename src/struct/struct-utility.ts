import { clone } from '../data/clone.js'
import { iscondensed } from '../data/condensed/iscondensed.js'
import { delprop } from '../data/delprop.js'
import { filter } from '../data/filter.js'
import { flatten } from '../data/flatten.js'
import { getdef } from '../data/getdef.js'
import { getelem } from '../data/getelem.js'
import { getpath } from '../data/getpath.js'
import { getprop } from '../data/getprop.js'
import { haskey } from '../data/haskey.js'
import { isempty } from '../data/isempty.js'
import { isfunc } from '../data/isfunc.js'
import { iskey } from '../data/iskey.js'
import { islist } from '../data/islist.js'
import { ismap } from '../data/ismap.js'
import { isnode } from '../data/isnode.js'
import { items } from '../data/items.js'
import { jm } from '../data/jm.js'
import { jt } from '../data/jt.js'
import { keysof } from '../data/keysof.js'
import { DELETE, SKIP } from '../data/markers.js'
import { merge } from '../data/merge.js'
import { setpath } from '../data/setpath.js'
import { setprop } from '../data/setprop.js'
import { size } from '../data/size.js'
import { slice } from '../data/slice.js'
import { strkey } from '../data/strkey.js'
import { escre } from '../data/text/escre.js'
import { escurl } from '../data/text/escurl.js'
import { join } from '../data/text/join.js'
import { jsonify } from '../data/text/jsonify.js'
import { pad } from '../data/text/pad.js'
import { pathify } from '../data/text/pathify.js'
import { stringify } from '../data/text/stringify.js'
import {
  T_any,
  T_boolean,
  T_decimal,
  T_function,
  T_instance,
  T_integer,
  T_list,
  T_map,
  T_node,
  T_noval,
  T_null,
  T_number,
  T_scalar,
  T_string,
  T_symbol,
} from '../data/type-bits.js'
import { typename } from '../data/typename.js'
import { typify } from '../data/typify.js'
import { walk } from '../data/walk.js'
import { select } from '../select/select.js'
import { condense } from './condense/condense.js'
import { condenseview } from './condense/condenseview.js'
import { expand } from './condense/expand.js'
import { checkPlacement } from './hooks/check-placement.js'
import { injectChild } from './hooks/inject-child.js'
import { injectorArgs } from './hooks/injector-args.js'
import { inject } from './inject.js'
import { re_compile } from './regex/re-compile.js'
import { re_escape } from './regex/re-escape.js'
import { re_find_all } from './regex/re-find-all.js'
import { re_find } from './regex/re-find.js'
import { re_replace } from './regex/re-replace.js'
import { re_test } from './regex/re-test.js'
import { transform } from './transform.js'
import { validate } from './validate.js'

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
  clone: typeof clone = clone
  condense: typeof condense = condense
  condenseview: typeof condenseview = condenseview
  expand: typeof expand = expand
  iscondensed: typeof iscondensed = iscondensed
  delprop: typeof delprop = delprop
  escre: typeof escre = escre
  escurl: typeof escurl = escurl
  filter: typeof filter = filter
  flatten: typeof flatten = flatten
  getdef: typeof getdef = getdef
  getelem: typeof getelem = getelem
  getpath: typeof getpath = getpath
  getprop: typeof getprop = getprop
  haskey: typeof haskey = haskey
  isempty: typeof isempty = isempty
  isfunc: typeof isfunc = isfunc
  iskey: typeof iskey = iskey
  islist: typeof islist = islist
  ismap: typeof ismap = ismap
  isnode: typeof isnode = isnode
  items: typeof items = items
  join: typeof join = join
  jsonify: typeof jsonify = jsonify
  keysof: typeof keysof = keysof
  merge: typeof merge = merge
  pad: typeof pad = pad
  pathify: typeof pathify = pathify
  setpath: typeof setpath = setpath
  setprop: typeof setprop = setprop
  size: typeof size = size
  slice: typeof slice = slice
  strkey: typeof strkey = strkey
  stringify: typeof stringify = stringify
  typify: typeof typify = typify
  typename: typeof typename = typename
  walk: typeof walk = walk
  re_compile: typeof re_compile = re_compile
  re_find: typeof re_find = re_find
  re_find_all: typeof re_find_all = re_find_all
  re_replace: typeof re_replace = re_replace
  re_test: typeof re_test = re_test
  re_escape: typeof re_escape = re_escape
  jm: typeof jm = jm
  jt: typeof jt = jt
  checkPlacement: typeof checkPlacement = checkPlacement
  injectorArgs: typeof injectorArgs = injectorArgs
  injectChild: typeof injectChild = injectChild
  SKIP: typeof SKIP = SKIP
  DELETE: typeof DELETE = DELETE
  T_any: typeof T_any = T_any
  T_noval: typeof T_noval = T_noval
  T_boolean: typeof T_boolean = T_boolean
  T_decimal: typeof T_decimal = T_decimal
  T_integer: typeof T_integer = T_integer
  T_number: typeof T_number = T_number
  T_string: typeof T_string = T_string
  T_function: typeof T_function = T_function
  T_symbol: typeof T_symbol = T_symbol
  T_null: typeof T_null = T_null
  T_list: typeof T_list = T_list
  T_map: typeof T_map = T_map
  T_instance: typeof T_instance = T_instance
  T_scalar: typeof T_scalar = T_scalar
  T_node: typeof T_node = T_node
  tn: typeof typename = typename
}
