export * from '@svgbake/measure/markup'
