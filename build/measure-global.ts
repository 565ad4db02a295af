// What the script build puts on its global.
export { describeFbf, extractFbfFrame, isFbfSvg } from '../packages/fbf/src/public-read.ts'
export * from '../packages/measure/src/public.ts'
