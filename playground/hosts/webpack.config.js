// npx webpack
import svgbake from 'unplugin-svgbake/webpack'

export default {
  mode: 'production',
  entry: './main.js',
  output: { publicPath: 'dist/' },
  plugins: [svgbake()],
}
