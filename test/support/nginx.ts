import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { join } from 'node:path'
import { folderWith } from './folders.js'
import { freePort } from './http.js'
import { requireProgram } from './programs.js'
import { eventually } from './runtime.js'

/** nginx in front of a server, with its defaults but for `settings`. It returns its URL. */
export async function startNginx(context, upstream, settings = '') {
  const nginx = requireProgram(context, 'nginx')
  const port = await freePort()
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  const folder = folderWith(context, {
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http {
        access_log off; ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
        server { listen 127.0.0.1:${port}; location / { proxy_pass ${upstream}; ${settings} } }
      }`,
  })
  const child = spawn(nginx, ['-p', folder, '-c', join(folder, 'nginx.conf'), '-e', 'error.log'])
  const closed = once(child, 'close')
  context.onTestFinished(() => child.kill() && closed)

  await eventually(async () => {
    const socket = connect(port, '127.0.0.1')
    await once(socket, 'connect')
    socket.destroy()
  })
  return `http://127.0.0.1:${port}`
}
