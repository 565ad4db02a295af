export const NAMESPACES = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  dc: 'http://purl.org/dc/elements/1.1/',
  fbf: 'http://opentoonz.github.io/fbf/1.0#',
}

export const DC_FIELDS = ['title', 'creator', 'description', 'date', 'language', 'rights', 'source']

/** The `fbf:` fields that a user gives. A card spells them in snake case. */
export const CREDIT_FIELDS = [
  'episodeNumber',
  'episodeTitle',
  'creators',
  'originalCreators',
  'copyrights',
  'website',
  'originalLanguage',
  'keywords',
]

/** The `fbf:` fields that need a value. */
export const VALUE_FIELDS = [
  'frameCount',
  'fps',
  'duration',
  'playbackMode',
  'width',
  'height',
  'viewBox',
  'generator',
  'generatorVersion',
  'generatedDate',
  'formatVersion',
  'precisionDigits',
  'precisionCDigits',
]

/** The `fbf:` fields that must be there, and may be empty. */
export const PRESENT_FIELDS = [
  ...CREDIT_FIELDS,
  'sourceFramesPath',
  'aspectRatio',
  'firstFrameWidth',
  'firstFrameHeight',
  'useCssClasses',
  'hasBackdropImage',
  'useExternalMedia',
  'useExternalFonts',
  'useEmbeddedImages',
  'useMeshGradient',
  'hasInteractivity',
  'interactivityType',
  'hasJavaScript',
  'hasCSS',
  'containsText',
  'colorProfile',
]

export const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)

/** The keys of `frames.metadata`, as a card spells them. */
export const METADATA_KEYS = [...DC_FIELDS, ...CREDIT_FIELDS].map(snakeCase)
