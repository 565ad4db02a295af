import { messageOf } from '@svgbake/svg/problems'
import type { Document } from 'yaml'
import { isNode, LineCounter, parseDocument } from 'yaml'
import { METADATA_KEYS } from './fields.ts'
import type { Finding, Validation } from './findings.ts'
import type { FrameOptions } from './options.ts'
import { PLAYBACK_MODES } from './options.ts'

/** A generation card. Its paths are as written. */
export interface Card {
  inputFolder?: string
  files?: string[]
  outputPath?: string
  filename?: string
  quiet?: boolean
  options: Partial<FrameOptions>
}

/** What a value must be, and how it is read. `read` gives `undefined` for any other. */
type FieldReader = [expected: string, read: (value: unknown) => unknown]

const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)
const isText = (value: unknown): value is string => typeof value === 'string'
const numberIf = (test: (value: number) => boolean) => (value: unknown) =>
  isText(value) && test(Number(value)) ? Number(value) : undefined

const text: FieldReader = ['text', (value) => (isText(value) ? value : undefined)]
/** svg2fbf reads YAML 1.1, which has these spellings. */
const flag: FieldReader = [
  'true or false',
  (value) => {
    if (!isText(value)) return undefined
    if (/^(?:true|yes|on)$/i.test(value)) return true
    return /^(?:false|no|off)$/i.test(value) ? false : undefined
  },
]
const count: FieldReader = [
  'a whole number from 1',
  numberIf((value) => Number.isInteger(value) && value > 0),
]
const oneOf = (...choices: string[]): FieldReader => [
  `one of ${choices.join(', ')}`,
  (value) => choices.find((choice) => choice === value),
]

/** Each generation parameter, with the field of the card or the option that it sets. */
const PARAMETERS = new Map<
  string,
  [FieldReader, { field: keyof Card } | { option: keyof FrameOptions }]
>([
  ['input_folder', [text, { field: 'inputFolder' }]],
  [
    'frames',
    [
      [
        'a list of files',
        (value) => (Array.isArray(value) && value.every(isText) ? value : undefined),
      ],
      { field: 'files' },
    ],
  ],
  ['output_path', [text, { field: 'outputPath' }]],
  ['filename', [text, { field: 'filename' }]],
  ['quiet', [flag, { field: 'quiet' }]],
  [
    'speed',
    [
      ['a number from 0.1 to 120', numberIf((value) => value >= 0.1 && value <= 120)],
      { option: 'fps' },
    ],
  ],
  ['animation_type', [oneOf(...PLAYBACK_MODES), { option: 'mode' }]],
  ['play_on_click', [flag, { option: 'playOnClick' }]],
  ['backdrop', [text, { option: 'backdrop' }]],
  ['keep_xml_space', [flag, { option: 'keepXmlSpace' }]],
  ['max_frames', [count, { option: 'maxFrames' }]],
  ['align_mode', [oneOf('center', 'top-left'), { option: 'align' }]],
  ['digits', [count, { option: 'digits' }]],
  ['cdigits', [count, { option: 'cdigits' }]],
])

const SECTIONS = ['metadata', 'generation_parameters']
const isNothing = (value: unknown): boolean =>
  value === null || value === undefined || (isText(value) && /^(?:|~|null|Null|NULL)$/.test(value))

/** Whether a text is meant as a card: it is no markup, and it names one of a card's sections. */
export const looksLikeCard = (source: string): boolean =>
  !/^\s*</.test(source) && /\b(?:metadata|generation_parameters)["']?\s*:/.test(source)

/** Reads and checks a card. `card` holds what could be read. */
export function readCard(yaml: string, { strict = false } = {}): Validation & { card: Card } {
  const reader = new CardReader(yaml)
  reader.read()
  const { card, errors, warnings } = reader
  const valid = errors.length === 0 && !(strict && warnings.length > 0)
  const failure = errors[0]?.kind === 'syntax' ? 2 : 1
  return { card, valid, exitCode: valid ? 0 : failure, errors, warnings }
}

class CardReader {
  readonly card: Card = { options: {} }
  readonly errors: Finding[] = []
  readonly warnings: Finding[] = []
  readonly #lines = new LineCounter()
  readonly #document: Document

  constructor(yaml: string) {
    // Every value is read as text, so that the title 1.10 and the language `no` stay as they are written.
    this.#document = parseDocument(yaml.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), {
      schema: 'failsafe',
      merge: true,
      prettyErrors: false,
      logLevel: 'error',
      lineCounter: this.#lines,
    })
  }

  read(): void {
    const sections = this.#readSections()
    if (!sections) return
    if (!SECTIONS.some((name) => name in sections))
      this.#refuse([], 'A card needs a metadata or generation_parameters section.')
    for (const name of Object.keys(sections)) if (!SECTIONS.includes(name)) this.#ignore([name])
    if (isMap(sections.metadata)) this.card.options.metadata = {}
    for (const [key, value] of this.#entriesOf(sections, 'metadata')) this.#readMetadata(key, value)
    for (const [key, value] of this.#entriesOf(sections, 'generation_parameters'))
      if (value !== 'None') this.#readParameter(key, value)
  }

  /** `undefined` if the text is not YAML. */
  #readSections(): Record<string, unknown> | undefined {
    const fault = this.#document.errors.find(({ code }) => code !== 'DUPLICATE_KEY')
    let data: unknown
    try {
      if (fault) throw fault
      data = this.#document.toJS()
    } catch (error) {
      const message = `This is not YAML: ${messageOf(error).replace(/:?\n[^]*/, '')}.`
      this.errors.push({ kind: 'syntax', message, ...(fault && this.#positionAt(fault.pos[0])) })
      return undefined
    }
    // svg2fbf takes such a card.
    for (const { pos } of this.#document.errors) {
      const message = 'This key is given twice, and the later value counts.'
      this.warnings.push({ kind: 'card', message, ...this.#positionAt(pos[0]) })
    }
    return isMap(data) ? data : {}
  }

  #entriesOf(sections: Record<string, unknown>, name: string): [string, unknown][] {
    const section = sections[name]
    if (isMap(section)) return Object.entries(section).filter(([, value]) => !isNothing(value))
    if (!isNothing(section)) this.#refuse([name], `${name} must hold keys and values.`)
    return []
  }

  #readMetadata(key: string, value: unknown): void {
    const path = ['metadata', key]
    const items = [value].flat()
    if (!METADATA_KEYS.includes(key)) return this.#ignore(path)
    if (!items.every(isText)) return this.#refuse(path, `${path.join('.')} must be text.`)
    this.card.options.metadata![key] = items.join(', ')
  }

  #readParameter(key: string, written: unknown): void {
    const path = ['generation_parameters', key]
    const parameter = PARAMETERS.get(key)
    if (!parameter) return this.#ignore(path)
    const [[expected, read], target] = parameter
    const value = read(written)
    if (value === undefined) {
      const found = isText(written) ? `"${written}"` : 'such a collection'
      return this.#refuse(path, `${path.join('.')} must be ${expected}, not ${found}.`)
    }
    if ('field' in target) Object.assign(this.card, { [target.field]: value })
    else Object.assign(this.card.options, { [target.option]: value })
  }

  #refuse(path: string[], message: string): void {
    this.errors.push(this.#findingAt(path, message))
  }

  #ignore(path: string[]): void {
    const message = `The key ${path.join('.')} is unknown, and has no effect.`
    this.warnings.push(this.#findingAt(path, message))
  }

  #findingAt(path: string[], message: string): Finding {
    const node = this.#document.getIn(path, true)
    const position = isNode(node) && node.range && this.#positionAt(node.range[0])
    return { kind: 'card', message, ...position }
  }

  #positionAt(offset: number): Partial<Finding> {
    const { line, col } = this.#lines.linePos(offset)
    return { line, column: col }
  }
}

export const isCardFile = (file: string): boolean => /\.ya?ml$/i.test(file)

export const CARD_TEMPLATE = `# A generation card. As card.yaml in a .frames folder, it applies to that folder.
# Paths are tried from this file, then from the working folder. Flags win over the card.
metadata:
  title: Untitled
  # Also: ${METADATA_KEYS.slice(1).join(', ')}

generation_parameters:
  # input_folder: walk.frames     # default: the folder of this card
  # frames: [a.svg, b.svg]        # wins over the folder
  # output_path: out
  # filename: walk.fbf.svg
  speed: 12                       # frames a second, 0.1 to 120
  animation_type: loop            # once, loop, pingpong_once, pingpong_loop; each also with _reversed
  play_on_click: false
  # backdrop: sky.png
  # max_frames: 100
  # digits: 5                     # significant digits of a coordinate
  # align_mode: center            # or top-left
`
