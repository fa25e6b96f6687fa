// On any page but the station's own, carries a scan to the station's screen, so that it is neither lost nor typed into a form.

const KEY = 'stray-scan';

/** A scanner's keys follow each other within this time; a person's do not, for more than two or three. */
const KEY_GAP_MS = 80;
const SHORTEST_SCAN = 4;
const COMMAND = /EPDCMD(GO|CANCEL|LOT|NEST|STOP|ROW)\d\d/i;

/** After this time another module may lie in the nest. */
const FRESH_MS = 10_000;

export function isTerminator(event) {
  return event.key === 'Enter' || (event.key === 'Tab' && !event.shiftKey) || (event.ctrlKey && /^[jmi]$/i.test(event.key));
}

/** The scan that was carried here, if any. */
export function strayScan() {
  const stray = JSON.parse(sessionStorage.getItem(KEY));
  return stray && {typed: stray.typed, fresh: Math.abs(Date.now() - stray.at) < FRESH_MS, drop: () => sessionStorage.removeItem(KEY)};
}

function obey(typed, verb, field) {
  if (verb === 'GO' && field?.form) {
    field.form.requestSubmit();
    return;
  }
  if (!['GO', 'CANCEL', 'LOT'].includes(verb)) {
    sessionStorage.setItem(KEY, JSON.stringify({typed, at: Date.now()}));
  }
  location.assign(verb === 'LOT' ? '/station/lots' : '/station');
}

function listen() {
  let burst = '';
  let valueBefore = '';
  let lastKey = -Infinity;

  document.addEventListener('keydown', event => {
    const field = event.target.matches?.('textarea, input:not([type=checkbox], [type=radio], [type=file])') ? event.target : null;
    if (['Shift', 'Control', 'CapsLock'].includes(event.key)) {
      return;
    }
    if (event.timeStamp - lastKey > KEY_GAP_MS || event.repeat) {
      burst = '';
    }
    lastKey = event.timeStamp;
    if (!isTerminator(event)) {
      valueBefore = burst ? valueBefore : field?.value;
      burst += event.key.length === 1 && !event.ctrlKey ? event.key : '';
      return;
    }
    const typed = burst;
    const verb = typed.match(COMMAND)?.[1].toUpperCase();
    burst = '';
    // A field takes any scan but a command: a lot's id, or a serial to search for.
    if (field ? verb : typed.length >= SHORTEST_SCAN) {
      event.preventDefault();
      event.stopPropagation();
      if (field) {
        field.value = valueBefore;
      }
      obey(typed, verb, field);
    }
  }, true);
}

if (!document.getElementById('scan')) {
  listen();
}
