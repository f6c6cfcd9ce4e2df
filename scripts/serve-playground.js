// Serves the playground to this computer alone, on the port in PORT or else on any that is free.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

const HOST = '127.0.0.1';
const page = fileURLToPath(new URL('../dist/playground.html', import.meta.url));
const port = process.env.PORT ?? '0';

function fail(message) {
  console.error(`Can't serve the playground: ${message}`);
  process.exit(2);
}

const server = createServer(async (request, response) => {
  const body = request.url.split('?')[0] === '/' && (await readFile(page).catch(() => undefined));
  if (body) response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(body);
  else response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
});

if (!/^\d+$/.test(port) || Number(port) > 65535) fail('PORT must be a number from 0 to 65535.');
server.on('error', (error) => fail(error.message));
server.listen(Number(port), HOST, () => {
  console.log(`The playground is at http://${HOST}:${server.address().port}/ until you press Ctrl-C.`);
  console.log(`It also works with no server: open ${page}`);
});
