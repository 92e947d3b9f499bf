import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../algebra/InputError';

export const DEFAULT_PORT = 4173;
export const DEFAULT_HOST = '127.0.0.1';

/** Without a port it takes the usual one, or any free one if that is in use. */
export async function serve(port: number | undefined, host = DEFAULT_HOST): Promise<string> {
  const app = fileURLToPath(new URL(/* @vite-ignore */ './app', import.meta.url));
  if (!existsSync(app)) throw new InputError('The app is not built. Run: npm run build');
  const server = createServer(sirv(app, { dev: true, etag: true }));
  const listen = (on: number) =>
    new Promise<void>((resolve, reject) => server.once('error', reject).listen(on, host, resolve));
  try {
    await listen(port ?? DEFAULT_PORT).catch((error: NodeJS.ErrnoException) =>
      port === undefined && error.code === 'EADDRINUSE' ? listen(0) : Promise.reject(error),
    );
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use. Choose another with --port.' : message;
    throw new InputError(`Cannot listen on ${host}, port ${port ?? DEFAULT_PORT}: ${cause}`);
  }
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
}
