import type { SvgElement } from '@svgbake/svg'
import { findElements, isElement, isLicence, textOf } from '@svgbake/svg'

/** The fields of Dublin Core, Creative Commons and XMP that crediting a work needs, each with its label. */
const LABELS = new Map(
  Object.entries({
    title: 'title',
    creator: 'by',
    contributor: 'with',
    attributionName: 'credit',
    attributionURL: 'credit',
    source: 'source',
    rights: 'copyright',
    license: 'licence',
    licence: 'licence',
    UsageTerms: 'licence',
    WebStatement: 'licence',
  }),
)

const localNameOf = (name: string): string => name.slice(name.indexOf(':') + 1)

/**
 * The title, author and licence of RDF metadata in one line. It is empty if no licence or copyright is stated, and
 * `undefined` if the metadata is of another kind.
 */
export function summariseRdf(metadata: SvgElement): string | undefined {
  const [rdf, ...others] = metadata.children.filter(isElement)
  if (!rdf || others.length > 0 || localNameOf(rdf.name) !== 'RDF') return undefined
  if (textOf(metadata).trim() !== textOf(rdf).trim() || hasComments(metadata)) return undefined
  const parts = new Set<string>()
  for (const subject of rdf.children.filter(isElement)) {
    const kind = localNameOf(subject.name)
    // This only spells out what the licence at its address permits.
    const isLicenceTerms = kind === 'License'
    if (isLicenceTerms && addressOf(subject)) parts.add(`licence: ${addressOf(subject)}`)
    const fields = [
      ...Object.entries(isLicenceTerms ? {} : subject.attributes).filter(
        ([name]) => !name.startsWith('xmlns'),
      ),
      ...subject.children.filter(isElement).map((field) => [field.name, valueOf(field)] as const),
    ]
    for (const [name, value] of fields) {
      if (isLicenceTerms && /^(?:permits|requires|prohibits)$/.test(localNameOf(name))) continue
      const label =
        LABELS.get(localNameOf(name)) ?? (isLicence(value) ? localNameOf(name) : undefined)
      if (label && value) parts.add(`${label}: ${value}`)
    }
  }
  const line = [...parts].join('; ')
  return isLicence(line) ? line : ''
}

function hasComments({ children }: SvgElement): boolean {
  return children.some((node) => node.type === 'comment' || (isElement(node) && hasComments(node)))
}

function addressOf({ attributes }: SvgElement): string {
  return Object.entries(attributes).find(([name]) => /:(?:resource|about)$/.test(name))?.[1] ?? ''
}

function valueOf(field: SvgElement): string {
  const leaves = [field, ...findElements(field)].filter(({ children }) => !children.some(isElement))
  const values = leaves.map((leaf) => textOf(leaf).trim().replace(/\s+/g, ' ') || addressOf(leaf))
  return values.filter(Boolean).join(', ')
}
