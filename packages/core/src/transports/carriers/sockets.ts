import { arrivalOf, type Carrier } from './carrier.ts';

/** Shorter than the five seconds after which many servers close an idle connection. */
const POOL = { keepAlive: true, timeout: 4000 };

/** Node's own client, on sockets that never keep the process alive, and that end when `closed` fires. */
export function socketCarrier(closed: AbortSignal): Carrier {
  const [http, https] = [process.getBuiltinModule('node:http'), process.getBuiltinModule('node:https')];
  const plain = { client: http, agent: new http.Agent(POOL) };
  const secure = { client: https, agent: new https.Agent(POOL) };
  closed.addEventListener('abort', () => {
    for (const { agent } of [plain, secure]) agent.destroy();
  });
  return ({ origin, path, method, headers, body }, signal) =>
    new Promise((resolve, reject) => {
      const { client, agent } = origin.startsWith('https:') ? secure : plain;
      client
        .request(origin + path, { method, headers, agent, signal })
        .on('socket', (socket) => socket.unref())
        .on('response', (response) =>
          resolve(arrivalOf(response.statusCode ?? 0, response.headers, response)),
        )
        .on('error', reject)
        .end(body);
    });
}
