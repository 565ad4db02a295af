import type { Limits } from './limits.ts'
import { limitError } from './limits.ts'
import { SvgbakeError } from './problems.ts'

/** What may come before the root: white space, a comment, an instruction or the DOCTYPE. */
const PROLOG_PART = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE\s[^[>]*(?:\[[^]*?\]\s*)?>/y
/** Captures the name, and the text in either kind of quotes. Comments match to be passed over. */
const ENTITY_DECLARATION =
  /<!--[^]*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)\s)/g
/** Captures the name in `&name;`. Comments and CDATA sections match to be passed over. */
const ENTITY_USE = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|&([^\s#&;<]+);/g

/** A declared entity's text, or `null` for an external one. */
type Entities = Map<string, string | null>

/**
 * Blanks out the XML declaration and the DOCTYPE, so that lines and columns stay, and expands the
 * DOCTYPE's entities. It works on the text because an entity may hold markup.
 */
export function resolveProlog(source: string, limits: Limits): string {
  const entities: Entities = new Map()
  let prolog = ''
  PROLOG_PART.lastIndex = 0
  for (let match = PROLOG_PART.exec(source); match; match = PROLOG_PART.exec(source)) {
    const [part] = match
    const isDoctype = part.startsWith('<!DOCTYPE')
    if (isDoctype) declareEntities(part, entities)
    prolog += isDoctype || /^<\?xml\s/.test(part) ? part.replace(/[^\n]/g, ' ') : part
  }
  const body = source.slice(prolog.length)
  return prolog + (entities.size > 0 ? new EntityExpander(entities, limits).expand(body) : body)
}

function declareEntities(doctype: string, entities: Entities): void {
  for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(ENTITY_DECLARATION)) {
    if (name && !entities.has(name))
      entities.set(name, (doubleQuoted ?? singleQuoted)?.replaceAll('\n', ' ') ?? null)
  }
}

class EntityExpander {
  readonly #expanded = new Map<string, string>()
  /** The entities that are being expanded, each inside the one before. */
  readonly #open = new Set<string>()
  #totalLength = 0

  constructor(
    readonly entities: Entities,
    readonly limits: Limits,
  ) {}

  expand(text: string): string {
    return text.replace(ENTITY_USE, (whole, name: string | undefined) => {
      if (name === undefined || !this.entities.has(name)) return whole
      const value = this.#expanded.get(name) ?? this.#expandEntity(name)
      this.#totalLength += value.length
      if (this.#totalLength > this.limits.entityExpansion)
        throw limitError(
          'entityExpansion',
          this.limits,
          'The entities expand to too many characters',
        )
      // Text without markup may stand in an attribute, which a bare quote would end.
      return value.includes('<') ? value : value.replaceAll('"', '&quot;').replaceAll("'", '&apos;')
    })
  }

  #expandEntity(name: string): string {
    const text = this.entities.get(name)
    if (typeof text !== 'string') {
      throw new SvgbakeError({
        code: 'EXTERNAL_ENTITY',
        message: `&${name}; is an external entity, and those are never read.`,
        remedy: 'Put its content into the file.',
      })
    }
    if (this.#open.has(name) || this.#open.size >= this.limits.depth) {
      throw new SvgbakeError({
        code: 'MALFORMED_XML',
        message: `The entity &${name}; contains itself, or is nested too deeply.`,
        remedy: 'Correct the DOCTYPE.',
      })
    }
    this.#open.add(name)
    const value = this.expand(text)
    this.#open.delete(name)
    this.#expanded.set(name, value)
    return value
  }
}
