import { read } from '../../core/values/access.js'
import { lastBound, showArgument, showBounds, showSize, withVagueCodes, type BoundWords } from './phrases.js'
import type { Messages, Wording } from './wording.js'

const TYPES = {
  string: 'Text',
  number: 'eine Zahl',
  decimal: 'eine Dezimalzahl',
  integer: 'eine ganze Zahl',
  bigint: 'eine ganze Zahl',
  boolean: 'ja oder nein',
  date: 'ein Datum',
  list: 'eine Liste',
  map: 'eine Gruppe von Feldern',
  nil: 'leer',
  null: 'leer',
}

const BOUNDS: BoundWords = {
  exactly: (bound) => `genau ${bound}`,
  min: (bound) => `mindestens ${bound}`,
  max: (bound) => `höchstens ${bound}`,
  gt: (bound) => `größer als ${bound}`,
  lt: (bound) => `kleiner als ${bound}`,
}

// A wording that is a function has a name, so that a built validator can import it alone.
export const deType: Wording = ({ expected = '', hint }) => {
  if (hint && expected === 'date') return 'Muss ein Datum im Format JJJJ-MM-TT sein'
  const name = read(TYPES, expected)
  return name ? `Muss ${name} sein` : 'Hat den falschen Typ'
}
export const deLength: Wording = ({ argument, received }) => {
  const [one, many] =
    received === 'list' ? ['Eintrag', 'Einträge'] : received === 'map' ? ['Feld', 'Felder'] : ['Zeichen', 'Zeichen']
  return `Muss ${showBounds(argument, BOUNDS, ' und ')} ${lastBound(argument) === 1 ? one : many} haben`
}
export const deRange: Wording = ({ argument }) => `Muss ${showBounds(argument, BOUNDS, ' und ')} sein`
export const deGreater: Wording = ({ argument }) => `Muss größer als ${showArgument(argument)} sein`
export const deAtLeast: Wording = ({ argument }) => `Muss mindestens ${showArgument(argument)} sein`
export const deLess: Wording = ({ argument }) => `Muss kleiner als ${showArgument(argument)} sein`
export const deAtMost: Wording = ({ argument }) => `Darf höchstens ${showArgument(argument)} sein`
export const deEqual: Wording = ({ argument }) => `Muss mit ${showArgument(argument)} übereinstimmen`
export const deIn: Wording = ({ argument }) => `Muss einer dieser Werte sein: ${showArgument(argument)}`
export const deExact: Wording = ({ argument }) =>
  argument ? `Muss einer dieser Werte sein: ${showArgument(argument)}` : 'Ist nicht der erwartete Wert'
export const deMultiple: Wording = ({ argument }) => `Muss ein Vielfaches von ${showArgument(argument)} sein`
export const deNeeds: Wording = ({ argument }) => `Pflichtfeld zusammen mit ${showArgument(argument)}`
export const deOneKey: Wording = ({ keys }) => `Bitte genau eines dieser Felder ausfüllen: ${showArgument(keys)}`
export const deSomeKey: Wording = ({ keys }) => `Bitte mindestens eines dieser Felder ausfüllen: ${showArgument(keys)}`
export const deUrl: Wording = ({ hint }) =>
  hint ? 'Muss mit einem Schema wie https:// beginnen' : 'Muss eine gültige URL sein'
export const deFile: Wording = ({ argument }) =>
  argument === undefined
    ? 'Muss eine Datei sein'
    : typeof argument === 'number'
      ? `Darf höchstens ${showSize(argument).replace('.', ',')} groß sein`
      : `Muss vom Typ ${showArgument(argument)} sein`
export const deParseDate: Wording = ({ argument }) =>
  `Bitte das Datum als ${showArgument(read(argument, 'pattern') ?? argument)} schreiben`

/** German. */
export const de: Messages = /* @__PURE__ */ withVagueCodes('Ist ungültig', {
  type: deType,
  $LEN: deLength,
  $RANGE: deRange,
  required: 'Pflichtfeld',
  empty: 'Darf nicht leer sein',
  keys: 'Enthält nicht erlaubte Felder',
  limit: 'Es gibt mehr Fehler, als angezeigt werden können',
  depth: 'Ist zu tief verschachtelt',
  precision: 'Hat zu viele Stellen',
  'ambiguous-number': 'Bitte die Zahl ohne Komma schreiben, mit einem Punkt vor den Dezimalstellen',
  'ambiguous-date': 'Bitte das Datum als JJJJ-MM-TT schreiben',
  'no-such-date': 'Dieses Datum oder diese Uhrzeit gibt es nicht',
  $GT: deGreater,
  $GTE: deAtLeast,
  $LT: deLess,
  $LTE: deAtMost,
  $EQ: deEqual,
  $NE: 'Muss anders lauten',
  $IN: deIn,
  $EXACT: deExact,
  $NIN: 'Dieser Wert ist nicht erlaubt',
  $EXISTS: 'Darf nicht angegeben werden',
  $LIKE: 'Hat nicht das richtige Format',
  $MULTIPLE: deMultiple,
  $UNIQUEBY: 'Wird bereits verwendet',
  $UNIQUE: 'Darf keine doppelten Einträge enthalten',
  $SOME: 'Muss einen passenden Eintrag enthalten',
  $EVERY: 'Enthält einen nicht erlaubten Eintrag',
  $NEEDS: deNeeds,
  $ONEKEY: deOneKey,
  $SOMEKEY: deSomeKey,
  $EMAIL: 'Muss eine gültige E-Mail-Adresse sein',
  $URL: deUrl,
  $UUID: 'Muss eine gültige UUID sein',
  $URI: 'Muss eine gültige URI sein',
  $HOSTNAME: 'Muss ein gültiger Hostname sein',
  $BASE64: 'Muss Base64-Text sein',
  $DURATION: 'Muss eine Dauer wie P1DT12H sein',
  $LOCALTIME: 'Muss eine Uhrzeit wie 09:30 sein',
  $FILE: deFile,
  $IPV4: 'Muss eine gültige IPv4-Adresse sein',
  $IPV6: 'Muss eine gültige IPv6-Adresse sein',
  $CIDR: 'Muss ein Adressbereich in CIDR-Notation sein',
  $HEX: 'Darf nur Hexadezimalziffern enthalten',
  $HEXCOLOR: 'Muss eine Farbe wie #00aaff sein',
  $CARD: 'Muss eine gültige Kartennummer sein',
  $PHONE: 'Muss eine Telefonnummer mit + und Ländervorwahl sein, ohne Leerzeichen',
  $ISODATE: 'Muss ein gültiges Datum im Format JJJJ-MM-TT sein',
  $ISOTIME: 'Muss eine Uhrzeit mit Zeitzone sein, etwa 08:30:00Z',
  $ISODATETIME: 'Muss ein Zeitpunkt mit Zeitzone sein, etwa 2024-01-31T08:30:00Z',
  $ALPHA: 'Darf nur Buchstaben enthalten',
  $ALNUM: 'Darf nur Buchstaben und Ziffern enthalten',
  $FROMJSON: 'Muss gültiges JSON sein',
  $PARSEDATE: deParseDate,
  $URIREF: 'Muss eine gültige URI oder ein relativer Verweis sein',
  $JSONPOINTER: 'Muss ein JSON-Pointer wie /a/0 sein',
  $REGEX: 'Muss ein gültiger regulärer Ausdruck sein',
  $PARSEINT: 'Muss eine ganze Zahl aus den erlaubten Ziffern sein',
  $INSTANCEOF: 'Hat den falschen Typ',
  $PARSENUMBER: 'Muss eine Zahl sein',
})
