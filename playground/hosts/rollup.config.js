// npx rollup --config
import svgbake from 'unplugin-svgbake/rollup'

export default {
  input: 'main.js',
  output: { dir: 'dist' },
  plugins: [svgbake()],
}
