import fs from 'node:fs'; import puppeteer from 'puppeteer-core'; import {build} from 'esbuild'
const {outputFiles:[o]}=await build({entryPoints:['packages/measure/src/markup.ts'],bundle:true,format:'iife',globalName:'M',write:false})
const b=await puppeteer.launch({executablePath:'/usr/bin/chromium-headless-shell',headless:'shell',args:['--no-sandbox','--disable-gpu','--host-resolver-rules=MAP * ~NOTFOUND']})
const p=await b.newPage(); await p.evaluate(o.text+';window.M=M')
const dir=process.argv[2]; const files=fs.readdirSync(dir).filter((_,i)=>i%(+process.argv[3]||1)==0).map(f=>fs.readFileSync(dir+'/'+f,'utf8'))
const s=await p.createCDPSession(); await s.send('Profiler.enable'); await s.send('Profiler.setSamplingInterval',{interval:300}); await s.send('Profiler.start')
console.log(await p.evaluate(async files=>{let draws=0,px=0,loads=0;const V=VideoFrame;window.VideoFrame=function(c,o){draws++;px+=o.visibleRect.width*o.visibleRect.height;return new V(c,o)};const I=Image;window.Image=function(){loads++;return new I}
const t=performance.now();for(const markup of files)await M.measureDrawing({markup,frame:{x:0,y:0,width:200,height:200},scale:1},true).catch(()=>{});const n=files.length;return {ms:(performance.now()-t)/n,draws:draws/n,px:px/n,loads:loads/n}},files))
fs.writeFileSync('/tmp/p/b.prof',JSON.stringify((await s.send('Profiler.stop')).profile)); await b.close()
