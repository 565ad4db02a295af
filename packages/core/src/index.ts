export * from './files.ts'
export type { Settings } from './options/settings.ts'
export * from './options/text-form.ts'
export * from './public.ts'
