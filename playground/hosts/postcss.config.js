// npx postcss style.css --dir dist
import svgbake from 'unplugin-svgbake/postcss'

export default { plugins: [svgbake()] }
