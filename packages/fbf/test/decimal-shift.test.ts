import { expect, test } from 'vitest'
import { canShift, shiftDecimals } from '../src/decimal-shift.ts'

test.each([
  ['M.5 10l1.5-10.5.5.5z', 1, 'M5 100l15-105 5 5z'],
  ['M0 0h.05v-.004', 2, 'M0 0h5v-.4'],
  ['M1.25.01.02 3', 1, 'M12.5.1.2 30'],
  ['M1.5.01', 1, 'M15 .1'],
  ['M0 0a1.5 2 30.5 0 1 .5-1 3 3 0 1 0 4 4h1', 1, 'M0 0a15 20 30.5 0 1 5-10 30 30 0 1 0 40 40h10'],
  ['M0 0A2 2 0 0 1.5.5', 1, undefined],
  ['M0 0a2 2 0 011 1', 1, undefined],
  ['M0 0a2 2 0 0 1 1', 1, undefined],
  ['M1e2 0', 1, undefined],
  ['M1,2', 1, undefined],
  ['M.12345 0', 1, undefined],
])('%s shifted by %i is %s', (data, places, expected) => {
  expect(canShift(data) ? shiftDecimals(data, places) : undefined).toBe(expected)
})
