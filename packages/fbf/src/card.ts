import { messageOf } from '@svgbake/svg/problems'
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
  (value) =>
    isText(value) && /^(?:true|yes|on|false|no|off)$/i.test(value)
      ? /^(?:true|yes|on)$/i.test(value)
      : undefined,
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
  const card: Card = { options: {} }
  const [errors, warnings]: [Finding[], Finding[]] = [[], []]
  const lineCounter = new LineCounter()
  const positionAt = (offset: number): Partial<Finding> => ({
    line: lineCounter.linePos(offset).line,
    column: lineCounter.linePos(offset).col,
  })
  // Every value is read as text, so that the title 1.10 and the language `no` stay as they are written.
  const document = parseDocument(yaml.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'), {
    schema: 'failsafe',
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
    lineCounter,
  })
  const report = (list: Finding[], path: string[], message: string): void => {
    const node = document.getIn(path, true)
    list.push({
      kind: 'card',
      message,
      ...(isNode(node) && node.range && positionAt(node.range[0])),
    })
  }
  const ignore = (...path: string[]): void =>
    report(warnings, path, `The key ${path.join('.')} is unknown, and has no effect.`)

  let data: unknown
  const fault = document.errors.find(({ code }) => code !== 'DUPLICATE_KEY')
  try {
    if (fault) throw fault
    data = document.toJS()
  } catch (error) {
    const message = `This is not YAML: ${messageOf(error).replace(/:?\n[^]*/, '')}.`
    return {
      card,
      valid: false,
      exitCode: 2,
      errors: [{ kind: 'syntax', message, ...(fault && positionAt(fault.pos[0])) }],
      warnings,
    }
  }
  // svg2fbf takes such a card.
  for (const { pos } of document.errors)
    warnings.push({
      kind: 'card',
      message: 'This key is given twice, and the later value counts.',
      ...positionAt(pos[0]),
    })

  const sections = isMap(data) ? data : {}
  if (!SECTIONS.some((name) => name in sections))
    report(errors, [], 'A card needs a metadata or generation_parameters section.')
  for (const name of Object.keys(sections)) if (!SECTIONS.includes(name)) ignore(name)
  const entriesOf = (name: string): [string, unknown][] => {
    const section = sections[name]
    if (!isMap(section) && !isNothing(section))
      report(errors, [name], `${name} must hold keys and values.`)
    return Object.entries(isMap(section) ? section : {}).filter(([, value]) => !isNothing(value))
  }

  if (isMap(sections.metadata)) card.options.metadata = {}
  for (const [key, value] of entriesOf('metadata')) {
    if (!METADATA_KEYS.includes(key)) ignore('metadata', key)
    else if (![value].flat().every(isText))
      report(errors, ['metadata', key], `metadata.${key} must be text.`)
    else card.options.metadata![key] = [value].flat().join(', ')
  }
  for (const [key, written] of entriesOf('generation_parameters').filter(
    ([, value]) => value !== 'None',
  )) {
    const parameter = PARAMETERS.get(key)
    if (!parameter) {
      ignore('generation_parameters', key)
      continue
    }
    const [[expected, read], target] = parameter
    const value = read(written)
    if (value === undefined)
      report(
        errors,
        ['generation_parameters', key],
        `generation_parameters.${key} must be ${expected}, not ${isText(written) ? `"${written}"` : 'such a collection'}.`,
      )
    else if ('field' in target) Object.assign(card, { [target.field]: value })
    else Object.assign(card.options, { [target.option]: value })
  }
  const valid = errors.length === 0 && !(strict && warnings.length > 0)
  return { card, valid, exitCode: valid ? 0 : 1, errors, warnings }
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
