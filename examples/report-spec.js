import { $COUNT, $EACH, $FILTER, $GETALL, $GROUP, $KEY, $PIPE, $SORT, $SUM, $TAKE } from 'structlet'

/** The three regions whose independent countries cover the most ground. */
export const reportSpec = [
  $PIPE,
  [$FILTER, { independent: true }],
  [$GROUP, 'region'],
  [
    $EACH,
    '.',
    {
      region: $KEY,
      countries: [$PIPE, '`.`', $COUNT],
      area: [$PIPE, [$GETALL, '.*.area'], $SUM],
    },
  ],
  [$SORT, '-area'],
  [$TAKE, 3],
]
