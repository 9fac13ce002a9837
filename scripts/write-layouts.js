import { writeFileSync } from 'node:fs'
import { LAYOUTS_FILE, layoutsSource } from './layouts.js'

writeFileSync(LAYOUTS_FILE, await layoutsSource())
