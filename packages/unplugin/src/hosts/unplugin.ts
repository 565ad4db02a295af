export { unplugin as default, unplugin, unpluginFactory } from '../factory.ts'
