import { messageOf } from '@svgbake/svg'
import { parse } from 'yaml'
import { METADATA_KEYS } from './fields.ts'
import type { FrameOptions } from './options.ts'
import { PLAYBACK_MODES } from './options.ts'
import type { Finding, Validation } from './validate.ts'

/** A generation card. Its paths are as written. */
export interface Card {
  inputFolder?: string
  files?: string[]
  outputPath?: string
  filename?: string
  quiet?: boolean
  options: Partial<FrameOptions>
}

type Kind = [expected: string, test: (value: unknown) => boolean]

const isMap = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null && !Array.isArray(value)
const text: Kind = ['text', value => typeof value === 'string']
const flag: Kind = ['true or false', value => typeof value === 'boolean']
const count: Kind = ['a whole number from 1', value => Number.isInteger(value) && Number(value) > 0]
const oneOf = (...choices: string[]): Kind => [`one of ${choices.join(', ')}`, value => choices.includes(value as string)]

/** Each generation parameter, with the field of the card or the option that it sets. */
const PARAMETERS = new Map<string, [Kind, { field?: keyof Card, option?: keyof FrameOptions }]>([
  ['input_folder', [text, { field: 'inputFolder' }]],
  ['frames', [['a list of files', value => Array.isArray(value) && value.every(text[1])], { field: 'files' }]],
  ['output_path', [text, { field: 'outputPath' }]],
  ['filename', [text, { field: 'filename' }]],
  ['quiet', [flag, { field: 'quiet' }]],
  ['speed', [['a number from 0.1 to 120', value => typeof value === 'number' && value >= 0.1 && value <= 120], { option: 'fps' }]],
  ['animation_type', [oneOf(...PLAYBACK_MODES), { option: 'mode' }]],
  ['play_on_click', [flag, { option: 'playOnClick' }]],
  ['backdrop', [text, { option: 'backdrop' }]],
  ['keep_xml_space', [flag, { option: 'keepXmlSpace' }]],
  ['max_frames', [count, { option: 'maxFrames' }]],
  ['align_mode', [oneOf('center', 'top-left'), { option: 'align' }]],
  // These count significant digits, not decimal places. The checked optimiser chooses those.
  ['digits', [count, {}]],
  ['cdigits', [count, {}]],
])

/** Reads and checks a card. `card` holds what could be read. */
export function readCard(yaml: string, { strict = false } = {}): Validation & { card: Card } {
  const card: Card = { options: {} }
  const [errors, warnings]: [Finding[], Finding[]] = [[], []]
  const fail = (message: string): unknown => errors.push({ kind: 'card', message })
  const ignore = (name: string): unknown => warnings.push({ kind: 'card', message: `The key ${name} is unknown, and has no effect.` })
  let data: unknown
  try {
    data = parse(yaml, { logLevel: 'error' })
  }
  catch (error) {
    return { card, valid: false, exitCode: 2, errors: [{ kind: 'syntax', message: `This is not YAML: ${messageOf(error).replace(/:?\n[^]*/, '')}.` }], warnings }
  }
  const sections = isMap(data) ? data : {}
  if (!('metadata' in sections || 'generation_parameters' in sections)) fail('A card needs a metadata or generation_parameters section.')
  for (const name of Object.keys(sections)) if (name !== 'metadata' && name !== 'generation_parameters') ignore(name)
  const entriesOf = (name: string): [string, unknown][] => {
    const section = sections[name] ?? {}
    if (!isMap(section)) fail(`${name} must hold keys and values.`)
    return Object.entries(isMap(section) ? section : {}).filter(([, value]) => value !== null && value !== 'None' && value !== '')
  }

  if (isMap(sections.metadata)) card.options.metadata = {}
  for (const [key, value] of entriesOf('metadata')) {
    if (!METADATA_KEYS.includes(key)) ignore(`metadata.${key}`)
    else if ([value].flat().some(isMap)) fail(`metadata.${key} must be text.`)
    else card.options.metadata![key] = [value].flat().join(', ')
  }
  for (const [key, value] of entriesOf('generation_parameters')) {
    const parameter = PARAMETERS.get(key)
    if (!parameter) {
      ignore(`generation_parameters.${key}`)
      continue
    }
    const [[expected, test], { field, option }] = parameter
    if (!test(value)) fail(`generation_parameters.${key} must be ${expected}, not ${JSON.stringify(value)}.`)
    else if (field) Object.assign(card, { [field]: value })
    else if (option) Object.assign(card.options, { [option]: value })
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
  # align_mode: center            # or top-left
`
