import { resolve } from 'node:path'
import { SvgbakeError } from '@svgbake/svg/problems'
import { closest, distance } from 'fastest-levenshtein'

/** Where a value was given. */
export interface OptionPlace {
  /** The option's name, such as `fonts.dirs`. */
  name: string
  /** The folder that its paths are relative to. */
  base: string
}

/** A kind of value that an option takes. */
export interface ValueKind<T> {
  /** Checks a value, and returns it in the form that the rest of the code reads. */
  read: (value: unknown, place: OptionPlace) => T
  /**
   * Turns the text of a query or flag into a value for `read`. A kind without it has no text form.
   */
  fromText?: (text: string) => unknown
  /** What stands for the value in help. A switch has none. */
  placeholder?: string
  /** Whether a repeated query key or flag adds to the value. */
  repeats?: boolean
}

/** Asks whether the nearest known name was meant, if it is near enough to be a typing slip. */
export function suggestion(given: string, known: readonly string[]): string | undefined {
  const nearest =
    known.find((name) => name.toLowerCase() === given.toLowerCase()) ?? closest(given, known)
  return distance(given.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, given.length / 3)
    ? `Did you mean "${nearest}"?`
    : undefined
}

export function badValue(
  value: unknown,
  { name }: OptionPlace,
  expected: string,
  remedy = `Give ${expected}.`,
): SvgbakeError {
  const shown = typeof value === 'number' ? String(value) : JSON.stringify(value)
  return new SvgbakeError({
    code: 'BAD_OPTION',
    message: `${name} is ${shown}, and must be ${expected}.`,
    remedy,
  })
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** A kind whose values pass `test` and need no change. */
export function checked<T>(
  expected: string,
  test: (value: unknown) => boolean,
  textForm?: Omit<ValueKind<T>, 'read'>,
): ValueKind<T> {
  return {
    ...textForm,
    read(value, place) {
      if (!test(value)) throw badValue(value, place, expected)
      return value as T
    },
  }
}

const SWITCH_TEXTS = new Map([
  ['', true],
  ['true', true],
  ['false', false],
])

export const boolean = checked<boolean>('true or false', (value) => typeof value === 'boolean', {
  fromText: (text) => SWITCH_TEXTS.get(text) ?? text,
})

export const string = checked<string>(
  'some text',
  (value) => typeof value === 'string' && value !== '',
  { fromText: (text) => text, placeholder: 'text' },
)

export const path: ValueKind<string> = {
  ...string,
  placeholder: 'path',
  read: (value, place) => resolve(place.base, string.read(value, place)),
}

export function number(min: number, max = Infinity, { whole = false } = {}): ValueKind<number> {
  const noun = whole ? 'a whole number' : 'a number'
  const range = max === Infinity ? `of ${min} or more` : `from ${min} to ${max}`
  return checked(
    `${noun} ${range}`,
    (value) =>
      typeof value === 'number' &&
      Number.isFinite(value) &&
      value >= min &&
      value <= max &&
      (!whole || Number.isInteger(value)),
    {
      fromText: (text) => (text.trim() === '' || Number.isNaN(Number(text)) ? text : Number(text)),
      placeholder: 'number',
    },
  )
}

export function choice<const T extends string>(choices: readonly T[]): ValueKind<T> {
  return {
    fromText: (text) => text,
    placeholder: choices.length > 4 ? 'name' : choices.join('|'),
    read(value, place) {
      if (choices.includes(value as T)) return value as T
      throw badValue(
        value,
        place,
        `one of ${choices.join(', ')}`,
        suggestion(String(value), choices),
      )
    },
  }
}

/** A list; a lone item stands for a list of one. */
export function list<T>(item: ValueKind<T>): ValueKind<T[]> {
  return {
    ...item,
    repeats: true,
    read: (value, place) => [value].flat().map((entry) => item.read(entry, place)),
  }
}

/** An object with any keys. */
export function record<T>(item: ValueKind<T>): ValueKind<Record<string, T>> {
  return {
    read(value, place) {
      if (!isRecord(value)) throw badValue(value, place, 'an object')
      return Object.fromEntries(
        Object.entries(value).map(([key, entry]) => [
          key,
          item.read(entry, { ...place, name: `${place.name}.${key}` }),
        ]),
      )
    },
  }
}

export function orFalse<T>(kind: ValueKind<T>): ValueKind<T | false> {
  return { ...kind, read: (value, place) => (value === false ? false : kind.read(value, place)) }
}
