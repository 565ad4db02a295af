import { mayFreezeInWebKit } from '@svgbake/fbf'
import type { SvgDocument } from '@svgbake/svg'
import type { Job } from '../job.ts'

/** A finished animation ships as it is, so its user should know if Safari will not play it. */
export function noteFreeze(animation: SvgDocument, job: Job): void {
  if (!mayFreezeInWebKit(animation)) return
  job.note({
    code: 'FBF_MAY_FREEZE',
    message:
      'In Safari this animation may stay on one frame, because of the <use> elements in its frames.',
    remedy: 'Import its folder of frames instead, or play it with unplugin-svgbake/player.',
  })
}
