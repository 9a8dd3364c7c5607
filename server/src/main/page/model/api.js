// Calls to the server.
import { update } from './state.js';

const TOKEN = 'basketry-token';
let ownToken = '';

/** A refusal by the server, with its status. Status 0 is a server that did not answer. */
export class ApiError extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Moves the token from the address to storage, where a page left open across a restart finds the new one. */
export function takeToken() {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token) {
    try {
      localStorage.setItem(TOKEN, token);
      history.replaceState(null, '', location.pathname);
    } catch {
      ownToken = token;
    }
  }
}

/** Each start of the server has its own. */
export const token = () => ownToken || localStorage.getItem(TOKEN);

/** @param {string} path @param {RequestInit} [init] */
export async function call(path, init = {}) {
  const headers = { Authorization: `Bearer ${token()}` };
  const reply = await fetch(path, { ...init, headers }).catch((error) => lost(error, init.signal));
  if (reply.ok) return reply;
  if (reply.status === 401) update({ connection: 'token' });
  /** @type {{ message?: string, mistakes?: Mistake[] }} */
  const body = await reply.json().catch(lost);
  throw new ApiError(reply.status, body.message ?? (body.mistakes ?? []).map((mistake) => mistake.message).join(' '));
}

/** @param {unknown} error @param {AbortSignal | null} [signal] @returns {never} */
function lost(error, signal) {
  if (signal?.aborted) throw error;
  update({ connection: 'down' });
  throw new ApiError(0, 'The server does not answer.');
}

/** @param {string} path */
export const getJson = async (path) => (await call(path)).json().catch(lost);

/** A file that is cut off is no file. @param {string} path @param {object} body */
export const getBlob = async (path, body) =>
  (await call(path, { method: 'POST', body: JSON.stringify(body) })).blob().catch(lost);

/** @param {string} method @param {string} path @param {object} body */
export const sendJson = async (method, path, body) =>
  (await call(path, { method, body: JSON.stringify(body) })).json().catch(lost);

/**
 * The events of a run, as they come.
 * @param {object} body
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<RunEvent>}
 */
export async function* events(body, signal) {
  const reply = await call('api/run', { method: 'POST', body: JSON.stringify(body), signal });
  const reader = /** @type {ReadableStream} */ (reply.body).pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (;;) {
    const { done, value } = await reader.read().catch((error) => lost(error, signal));
    if (done) return;
    const lines = (rest + value).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines.filter(Boolean)) yield JSON.parse(line);
  }
}
