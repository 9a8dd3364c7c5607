// Notices a server that has gone, and takes up the work again when it is back.
import { call, token } from './api.js';
import { state } from './state.js';

const MILLIS_WHILE_UP = 5000;
const MILLIS_WHILE_DOWN = 700;

/** @param {(restarted: boolean) => Promise<void>} load asks the server for all that the page needs from it */
export function watchConnection(load) {
  /** @type {string | null | undefined} the token of the server that was last loaded from */
  let loaded;
  let asked = 0;
  let busy = false;
  const check = async () => {
    const server = token();
    const up = loaded === server && state.connection === 'up';
    if (busy || (up && Date.now() - asked < MILLIS_WHILE_UP)) return;
    busy = true;
    asked = Date.now();
    try {
      await (up ? call('api/offer') : load(loaded !== server));
      loaded = server;
    } catch {
      // The call has marked the connection, and the next check tries again.
    }
    busy = false;
  };
  void check();
  setInterval(check, MILLIS_WHILE_DOWN);
}
