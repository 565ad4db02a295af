import { parseSvg, writeSvg } from '@svgbake/svg'
import { errorInFile } from '@svgbake/svg/problems'
import type { Baked } from '../baked.ts'
import type { Outcome } from '../job.ts'
import type { ResolvedBakeOptions } from '../options/types.ts'
import { joinOutcomes } from '../outcomes.ts'
import { runJob } from '../run-job.ts'
import type { Session } from '../session.ts'
import { asksForColours, recolour } from '../steps/recolour.ts'

/** An animation is repainted as a whole: frames of one colour each may have several between them. */
export async function recolourAnimation<T extends Baked & Outcome>(
  animation: T,
  folder: string,
  options: ResolvedBakeOptions,
  { resources }: Session,
): Promise<T> {
  if (!asksForColours(options)) return animation
  const request = { task: 'recolour', file: folder, content: animation.svg, options }
  const { svg, ...outcome } = await runJob(resources, request, async (job) => ({
    svg: writeSvg(await recolour(parseSvg(animation.svg, options.limits), job)),
  })).catch((error: unknown) => {
    throw errorInFile(error, folder)
  })
  return { ...animation, svg, ...joinOutcomes([animation, { ...outcome, dependencies: [] }]) }
}
