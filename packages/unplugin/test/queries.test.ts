import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseRequest } from '../src/request.ts'

it("takes any import apart into its path, our options and the host's query", () => {
  const name = fc.string({ unit: fc.constantFrom(...'aé ./&=%@-'), minLength: 1 })
  const options = fc.record(
    {
      viewBox: fc.constantFrom('crop', 'expand'),
      padding: fc.nat(9999).map((value) => value / 100),
      id: fc.string({ unit: 'grapheme', minLength: 1 }),
      optimize: fc.boolean(),
    },
    { requiredKeys: [], noNullPrototype: true },
  )
  fc.assert(
    fc.property(
      name,
      options,
      fc.subarray(['react', 't=1712', 'raw']),
      fc.constantFrom('', '#star'),
      (name, options, foreign, fragment) => {
        const query = [
          ...Object.entries(options).map(([key, value]) => `${key}=${encodeURIComponent(value)}`),
          ...foreign,
        ].join('&')
        const request = parseRequest(`${name}.svg${query && `?${query}`}${fragment}`)
        expect(request).toMatchObject({
          path: `${name}.svg`,
          hostQuery: foreign.length > 0 ? `?${foreign.join('&')}` : '',
          fragment,
        })
        expect(request.options).toEqual(options)
      },
    ),
    { seed: 7 },
  )
})
