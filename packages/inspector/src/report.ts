import pLimit from 'p-limit'
import { dataBlock, writePage } from './html.ts'
import type { Inspection } from './inspection.ts'
import type { Parts } from './records.ts'

/** Enough to keep every page of Chromium busy. */
const MEASURED_AT_ONCE = 16

/** The page as one file that holds all its data. */
export async function writeReport(
  inspections: Inspection[],
  onProgress: (done: number, total: number) => void,
): Promise<string> {
  const limit = pLimit(MEASURED_AT_ONCE)
  let done = 0
  const blocks = await Promise.all(
    inspections.map((inspection, id) =>
      limit(async () => {
        const parts: Omit<Parts, 'boxes'> = {
          baked: inspection.baked(),
          details: await inspection.details(),
          allBoxes: await inspection.boxes({ withElements: true }),
        }
        done++
        onProgress(done, inspections.length)
        return Object.entries(parts).map(([part, value]) => dataBlock(`${id}/${part}`, value))
      }),
    ),
  )
  const rows = inspections.map((inspection, id) => inspection.row(String(id), 1))
  return writePage([dataBlock('rows', rows), ...blocks.flat()])
}
