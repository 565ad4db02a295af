// npx rspack
import svgbake from 'unplugin-svgbake/rspack'

export default {
  mode: 'production',
  entry: './main.js',
  output: { publicPath: 'dist/' },
  plugins: [svgbake()],
}
