import type { Limits } from './limits.ts'
import { limitError } from './limits.ts'
import { SvgbakeError } from './problems.ts'

const PROLOG_PART = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE\s[^[>]*(?:\[[^]*?\]\s*)?>/y
const ENTITY_DECLARATION =
  /<!--[^]*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|(?:SYSTEM|PUBLIC)\s)/g
const ENTITY_USE = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|&([^\s#&;<]+);/g

/** A declared entity's text, or `null` for an external one. */
type Entities = Map<string, string | null>

/**
 * Blanks out the XML declaration and the DOCTYPE, so that lines and columns stay, and expands the DOCTYPE's entities.
 * It works on the text because an entity may hold markup.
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
  return prolog + (entities.size > 0 ? expandEntities(body, entities, limits) : body)
}

function declareEntities(doctype: string, entities: Entities): void {
  for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(ENTITY_DECLARATION)) {
    if (name && !entities.has(name))
      entities.set(name, (doubleQuoted ?? singleQuoted)?.replaceAll('\n', ' ') ?? null)
  }
}

function expandEntities(body: string, entities: Entities, limits: Limits): string {
  const expanded = new Map<string, string>()
  const open = new Set<string>()

  function valueOf(name: string, text: string | null): string {
    if (text === null) {
      throw new SvgbakeError({
        code: 'EXTERNAL_ENTITY',
        message: `&${name}; is an external entity, and those are never read.`,
        remedy: 'Put its content into the file.',
      })
    }
    if (open.has(name) || open.size >= limits.depth) {
      throw new SvgbakeError({
        code: 'MALFORMED_XML',
        message: `The entity &${name}; contains itself, or is nested too deeply.`,
        remedy: 'Correct the DOCTYPE.',
      })
    }
    open.add(name)
    const value = expand(text)
    open.delete(name)
    expanded.set(name, value)
    return value
  }

  let total = 0
  function expand(text: string): string {
    return text.replace(ENTITY_USE, (whole, name: string | undefined) => {
      const declared = name === undefined ? undefined : entities.get(name)
      if (name === undefined || declared === undefined) return whole
      const value = expanded.get(name) ?? valueOf(name, declared)
      total += value.length
      if (total > limits.entityExpansion)
        throw limitError('entityExpansion', limits, 'The entities expand to too many characters')
      // Text without markup may stand in an attribute, which a bare quote would end.
      return value.includes('<') ? value : value.replaceAll('"', '&quot;').replaceAll("'", '&apos;')
    })
  }
  return expand(body)
}
