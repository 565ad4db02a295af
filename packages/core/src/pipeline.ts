import { isFbfDocument } from '@svgbake/fbf/read'
import type { SvgDocument } from '@svgbake/svg'
import type { Baked, TextForm } from './baked.ts'
import { describeBaked } from './baked.ts'
import { hashDefinitions } from './inline/definitions.ts'
import type { Job } from './job.ts'
import { mayBeInlined } from './options/usage.ts'
import { extractElement } from './steps/extract.ts'
import { pickFrame } from './steps/frame.ts'
import { isolateFromPage } from './steps/isolate.ts'
import { embedLinks } from './steps/links.ts'
import type { Boxes } from './steps/measure.ts'
import { measureBoxes } from './steps/measure.ts'
import { flattenMeshes } from './steps/mesh.ts'
import { optimize } from './steps/optimize.ts'
import { readDrawing } from './steps/read.ts'
import { recolour } from './steps/recolour.ts'
import { refuseTemplate } from './steps/template.ts'
import { convertText } from './steps/text.ts'
import { fitViewBox } from './steps/view-box.ts'

/** A step takes a document, which it may change, and gives the next one. */
type Step = (document: SvgDocument, job: Job) => SvgDocument | Promise<SvgDocument>

/** After these a drawing looks the same on every machine. Text is among them so that no box depends on its fonts. */
const SETTLE: Step[] = [embedLinks, flattenMeshes, convertText, extractElement]
const REFRAME: Step[] = [...SETTLE, fitViewBox]
/** Colours come after measuring, because a stroke in `var(--brand)` paints nothing without its page. */
const FINISH: Step[] = [refuseTemplate, ...REFRAME, recolour]
const BAKE: Step[] = [...FINISH, optimize, isolateFromPage]

async function run(steps: Step[], content: string | Uint8Array, job: Job): Promise<SvgDocument> {
  let document = await pickFrame(readDrawing(content, job), job)
  // The structure and ids of a finished FBF.SVG must stay.
  const isFinished = isFbfDocument(document)
  if (isFinished) (await import('./frames/finished.ts')).noteFreeze(document, job)
  const allowed = isFinished ? steps.filter((step) => step === recolour) : steps
  for (const step of allowed) document = await step(document, job)
  return document
}

/** The drawing as it is, made independent of other files and of fonts. */
export function settleDrawing(content: string | Uint8Array, job: Job): Promise<SvgDocument> {
  return run(SETTLE, content, job)
}

/** The drawing as it is to look, before it is made small. */
export function finishDrawing(content: string | Uint8Array, job: Job): Promise<SvgDocument> {
  return run(FINISH, content, job)
}

export async function bakeDrawing(content: string | Uint8Array, job: Job): Promise<Baked> {
  let textForm: TextForm | undefined
  const document = await run(BAKE, content, { reportTextForm: (form) => (textForm = form), ...job })
  const baked = describeBaked(document, Buffer.byteLength(content))
  if (textForm) baked.textForm = textForm
  if (mayBeInlined(job.options)) baked.definitions = hashDefinitions(document)
  return baked
}

export async function measureDrawing(content: string | Uint8Array, job: Job): Promise<Boxes> {
  return measureBoxes(await run(SETTLE, content, job), job)
}

/** Measured before optimising, which leaves the picture as it is but may drop an editor's ids. */
export async function measureBakedDrawing(content: string | Uint8Array, job: Job): Promise<Boxes> {
  return measureBoxes(await run(REFRAME, content, job), job)
}
