// A report over the world's countries: filter, group by region, total the area, sort and take three.
import {
  $COUNT,
  $EACH,
  $FILTER,
  $GETALL,
  $GROUP,
  $KEY,
  $PIPE,
  $SORT,
  $SUM,
  $TAKE,
  transformer,
} from 'structlet/transform'
import countries from 'world-countries'
import { reportSpec } from './report-spec.js'

const report = transformer(reportSpec, [$COUNT, $EACH, $FILTER, $GETALL, $GROUP, $KEY, $PIPE, $SORT, $SUM, $TAKE])

console.log(JSON.stringify(report(countries), null, 2))
