import { catalog } from './catalog.js'
import { byId } from './dom.js'
import { estimateSize } from './estimate-size.js'
import { writeSnippet } from './snippet.js'
import type { Workspace } from './workspace.js'

const describeSize = ({ operation }: Workspace, commands: string[]): string =>
  `About ${(estimateSize(catalog.sizes[operation], commands) / 1000).toFixed(1)} kB minified and gzipped`

export const showCode = (workspace: Workspace, commands?: string[]): void => {
  byId('code').textContent = commands ? writeSnippet(workspace, commands) : '// The code appears once the spec works.'
  byId('size').textContent = commands ? describeSize(workspace, commands) : ''
  byId<HTMLButtonElement>('copy-code').disabled = !commands
}
