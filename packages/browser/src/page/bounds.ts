export * from '@svgbake/measure/painted-bounds'
