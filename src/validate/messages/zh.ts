import { read } from '../../core/values/access.js'
import { showArgument, showBounds, showSize, withVagueCodes, type BoundWords } from './phrases.js'
import type { Messages, Wording } from './wording.js'

const TYPES = {
  string: '文本',
  number: '数字',
  decimal: '小数',
  integer: '整数',
  bigint: '整数',
  boolean: '“是”或“否”',
  date: '日期',
  list: '列表',
  map: '一组字段',
  nil: '空值',
  null: '空值',
}

const BOUNDS: BoundWords = {
  exactly: (bound) => `等于 ${bound}`,
  min: (bound) => `不小于 ${bound}`,
  max: (bound) => `不大于 ${bound}`,
  gt: (bound) => `大于 ${bound}`,
  lt: (bound) => `小于 ${bound}`,
}

// A wording that is a function has a name, so that a built validator can import it alone.
export const zhType: Wording = ({ expected = '', hint }) => {
  if (hint && expected === 'date') return '必须是 YYYY-MM-DD 格式的日期'
  const name = read(TYPES, expected)
  return name ? `必须是${name}` : '类型不正确'
}
export const zhLength: Wording = ({ argument, received }) =>
  `${received === 'list' ? '项数' : received === 'map' ? '字段数' : '字符数'}必须${showBounds(argument, BOUNDS, ' 且')}`
export const zhRange: Wording = ({ argument }) => `必须${showBounds(argument, BOUNDS, ' 且')}`
export const zhGreater: Wording = ({ argument }) => `必须大于 ${showArgument(argument)}`
export const zhAtLeast: Wording = ({ argument }) => `不能小于 ${showArgument(argument)}`
export const zhLess: Wording = ({ argument }) => `必须小于 ${showArgument(argument)}`
export const zhAtMost: Wording = ({ argument }) => `不能大于 ${showArgument(argument)}`
export const zhEqual: Wording = ({ argument }) => `必须与 ${showArgument(argument)} 一致`
export const zhIn: Wording = ({ argument }) => `必须是以下值之一：${showArgument(argument)}`
export const zhExact: Wording = ({ argument }) =>
  argument ? `必须是以下值之一：${showArgument(argument)}` : '不是预期的值'
export const zhMultiple: Wording = ({ argument }) => `必须是 ${showArgument(argument)} 的倍数`
export const zhNeeds: Wording = ({ argument }) => `填写 ${showArgument(argument)} 时必填`
export const zhOneKey: Wording = ({ keys }) => `请仅填写以下一项：${showArgument(keys)}`
export const zhSomeKey: Wording = ({ keys }) => `请至少填写以下一项：${showArgument(keys)}`
export const zhUrl: Wording = ({ hint }) => (hint ? '必须以 https:// 等协议开头' : '必须是有效的网址')
export const zhFile: Wording = ({ argument }) =>
  argument === undefined
    ? '必须是文件'
    : typeof argument === 'number'
      ? `不能大于 ${showSize(argument)}`
      : `类型必须是 ${showArgument(argument)}`
export const zhParseDate: Wording = ({ argument }) =>
  `请按 ${showArgument(read(argument, 'pattern') ?? argument)} 格式填写日期`

/** Simplified Chinese. */
export const zh: Messages = /* @__PURE__ */ withVagueCodes('无效', {
  type: zhType,
  $LEN: zhLength,
  $RANGE: zhRange,
  required: '必填',
  empty: '不能为空',
  keys: '包含不允许的字段',
  limit: '错误过多，无法全部显示',
  depth: '嵌套层级过深',
  precision: '位数过多',
  'ambiguous-number': '请勿在数字中使用逗号，小数请用小数点',
  'ambiguous-date': '请按 YYYY-MM-DD 格式填写日期',
  'no-such-date': '该日期或时间不存在',
  $GT: zhGreater,
  $GTE: zhAtLeast,
  $LT: zhLess,
  $LTE: zhAtMost,
  $EQ: zhEqual,
  $NE: '必须使用其他值',
  $IN: zhIn,
  $EXACT: zhExact,
  $NIN: '不允许使用该值',
  $EXISTS: '不得填写',
  $LIKE: '格式不正确',
  $MULTIPLE: zhMultiple,
  $UNIQUEBY: '已被使用',
  $UNIQUE: '不能包含重复项',
  $SOME: '必须包含符合条件的项',
  $EVERY: '包含不允许的项',
  $NEEDS: zhNeeds,
  $ONEKEY: zhOneKey,
  $SOMEKEY: zhSomeKey,
  $EMAIL: '必须是有效的电子邮件地址',
  $URL: zhUrl,
  $UUID: '必须是有效的 UUID',
  $URI: '必须是有效的 URI',
  $HOSTNAME: '必须是有效的主机名',
  $BASE64: '必须是 Base64 文本',
  $DURATION: '必须是时长，例如 P1DT12H',
  $LOCALTIME: '必须是时间，例如 09:30',
  $FILE: zhFile,
  $IPV4: '必须是有效的 IPv4 地址',
  $IPV6: '必须是有效的 IPv6 地址',
  $CIDR: '必须是 CIDR 格式的地址范围',
  $HEX: '只能包含十六进制数字',
  $HEXCOLOR: '必须是颜色值，例如 #00aaff',
  $CARD: '必须是有效的卡号',
  $PHONE: '必须是以 + 和国家代码开头且不含空格的电话号码',
  $ISODATE: '必须是 YYYY-MM-DD 格式的有效日期',
  $ISOTIME: '必须是带时区的时间，例如 08:30:00Z',
  $ISODATETIME: '必须是带时区的日期和时间，例如 2024-01-31T08:30:00Z',
  $ALPHA: '只能包含文字',
  $ALNUM: '只能包含文字和数字',
  $FROMJSON: '必须是有效的 JSON',
  $PARSEDATE: zhParseDate,
  $URIREF: '必须是有效的 URI 或相对引用',
  $JSONPOINTER: '必须是 JSON 指针，例如 /a/0',
  $REGEX: '必须是有效的正则表达式',
  $PARSEINT: '必须是由有效数字组成的整数',
  $INSTANCEOF: '类型不正确',
  $PARSENUMBER: '必须是数字',
})
