import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, normalize } from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** URL prefix to folder; the first match wins. */
const FOLDERS: [string, string][] = [
  ['/npm/', 'node_modules'],
  ['/built/', '.cache/pages'],
  ['/', 'tests/pages'],
];

interface PageServer {
  port: number;
  /** `localhost` and any `*.localhost` reach the same server, as other sites. */
  url(path: string, host?: string): string;
  /** Serves `html` as a page of its own, and gives its path. */
  add(html: string, headers?: Record<string, string>): string;
  close(): void;
}

/** Serves the demo and test pages on the loopback address. */
export async function servePages(): Promise<PageServer> {
  const added = new Map<string, { html: string; headers?: Record<string, string> }>();
  const server = createServer(async (request, response) => {
    const path = (request.url ?? '/').replace(/\?.*/, '');
    const page = added.get(path);
    const [prefix, folder] = FOLDERS.find(([start]) => path.startsWith(start)) ?? ['/', 'tests/pages'];
    const file = join(folder, normalize(`/${path.slice(prefix.length)}`));
    const body = page?.html ?? (await readFile(file).catch(() => undefined));
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': type, ...page?.headers }).end(body);
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address() as AddressInfo;
  return {
    port,
    url: (path, host = '127.0.0.1') => `http://${host}:${port}/${path.replace(/^\//, '')}`,
    add(html, headers) {
      const path = `/added-${added.size}.html`;
      added.set(path, { html, headers });
      return path;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
