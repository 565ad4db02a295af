import type { ResolvedBakeOptions } from './types.ts'

type WithUsage = Pick<ResolvedBakeOptions, 'usage'>

/** Whether the markup may end up in a page, whose styles and scripts can address any part of it. */
export function mayBeInlined({ usage }: WithUsage): boolean {
  return usage === 'inline' || usage === 'both'
}

/** Whether a page may show the file as an image, in a box of any size. */
export function mayBeSized({ usage }: WithUsage): boolean {
  return usage === 'image' || usage === 'both'
}

/** Whether text may stay live with subsets of its fonts, so that HTML labels and every state need fonts too. */
export function mayEmbedFonts({ text }: Pick<ResolvedBakeOptions, 'text'>): boolean {
  return text === 'embed' || text === 'smallest'
}
