// A report over the world's countries: filter, group by region, total the area, sort and take three.
import { transformer } from 'structlet'
import countries from 'world-countries'
import { reportSpec } from './report-spec.js'

const report = transformer(reportSpec)

console.log(JSON.stringify(report(countries), null, 2))
