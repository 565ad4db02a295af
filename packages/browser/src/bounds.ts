import type { PageScript } from './page.ts'
import type * as Bounds from './page/bounds.ts'
import source from './page/bounds.ts?page-script'

/** The measuring code, for `page.use`. */
export const boundsScript: PageScript<typeof Bounds> = { source }
