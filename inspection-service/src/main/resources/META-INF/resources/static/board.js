// Keeps the tiles and the lot's progress in step with the station, and says so when it cannot.
import {play} from './sounds.js';

/** The server sends at least every 3 s. */
const SILENCE_MS = 8000;
const GRACE_MS = 1500;
const RETRY_MS = 500;

/** A part without its countdown. One that is replaced needlessly would swallow a tap on its button. */
function essenceOf(part) {
  return part.outerHTML.replace(/<span data-seconds.*?<\/span>/, '').replace(/\s+/g, ' ');
}

function apply(html) {
  for (const part of new DOMParser().parseFromString(html, 'text/html').querySelectorAll('[data-live]')) {
    const shown = document.getElementById(part.id);
    if (!shown) {
      location.reload();
    } else if (essenceOf(shown) === essenceOf(part)) {
      shown.querySelector('[data-seconds]')?.replaceWith(part.querySelector('[data-seconds]'));
    } else {
      if (part.dataset.result && part.dataset.result !== shown.dataset.result) {
        play(part.dataset.verdict);
      }
      shown.replaceWith(part);
    }
  }
}

function countDown() {
  for (const left of document.querySelectorAll('[data-seconds]')) {
    left.dataset.until ??= Date.now() + 1000 * Number(left.textContent);
    left.textContent = Math.max(0, Math.ceil((left.dataset.until - Date.now()) / 1000));
  }
}

/** An event stream does not tell why it failed. If the page itself is refused, a reload leads to the sign-in. */
async function reloadIfSignedOut() {
  const answer = await fetch(location.href, {method: 'HEAD', headers: {'HX-Request': 'true'}}).catch(() => undefined);
  if (answer?.status === 401) {
    location.reload();
  }
}

export function followBoard(root) {
  let source;
  let retry;
  let alarm;

  function setOffline(offline) {
    root.classList.toggle('offline', offline);
    document.getElementById('offline').hidden = !offline;
  }

  function reconnectIn(milliseconds) {
    clearTimeout(retry);
    retry = setTimeout(connect, milliseconds);
  }

  function connect() {
    if (source) {
      source.close();
      alarm ??= setTimeout(() => setOffline(true), GRACE_MS);
    }
    source = new EventSource(`/station/events?lot=${encodeURIComponent(root.dataset.lot)}`);
    reconnectIn(SILENCE_MS);
    source.onmessage = ({data}) => {
      clearTimeout(alarm);
      alarm = undefined;
      reconnectIn(SILENCE_MS);
      apply(data);
      setOffline(false);
    };
    source.onerror = () => {
      if (source.readyState === EventSource.CLOSED) {
        reloadIfSignedOut();
      }
      reconnectIn(RETRY_MS);
    };
  }

  connect();
  setInterval(countDown, 250);
}
