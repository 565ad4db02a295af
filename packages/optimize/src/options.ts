/** What must stay, beside the picture. */
export interface ShrinkOptions {
  /** Decimal places, where the user has fixed them. */
  precision: number | undefined
  /** The ids that were asked for by name, here and in `id`, stay. */
  elements: boolean | string[]
  id: string | undefined
  /** Ids that other documents refer to. */
  keepIds: string[]
  /** Whether an editor's embedded source stays. */
  keepSource: boolean
  /** Whether a page may hold the markup, and so address any element, attribute or path command. */
  inline?: boolean
  /**
   * Whether it is a file of its own. Otherwise it is to share its parts with other drawings, so equal shapes must stay
   * equal: they keep their transforms, paint and definitions.
   */
  standsAlone?: boolean
}
