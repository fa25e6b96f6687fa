// The operator's screen: sends each scan in turn, and shows the station's answer.
import {followBoard} from './board.js';
import {listenToScanner} from './scanner.js';
import {isSoundOn, play, setSound} from './sounds.js';
import {strayScan} from './stray-scan.js';

/** Longer than the station may wait for the MES's route check. */
const ANSWER_MS = 45_000;

const root = document.querySelector('.station');
const form = document.getElementById('entry');
const field = document.getElementById('scan');
const prompt = document.getElementById('prompt');
const storageKey = `scan:${root.dataset.lot}`;

let turn = Promise.resolve();

function remember() {
  sessionStorage.setItem(storageKey, JSON.stringify({typed: field.value, pending: [...new FormData(form)]}));
}

function show(html) {
  const askedAbout = prompt.querySelector('.question h2')?.textContent;
  prompt.replaceChildren(...new DOMParser().parseFromString(html, 'text/html').body.childNodes);
  const question = prompt.querySelector('.question h2');
  if (prompt.querySelector('.alert.fail')) {
    play('refused');
  } else if (question && question.textContent !== askedAbout) {
    play('question');
  }
}

/**
 * A scan is never sent again by itself: by then another module may lie in the nest. It goes back into the field,
 * selected, so that Enter repeats it and the next scan replaces it.
 */
function keep(typed, notice = 'unsent') {
  prompt.querySelector(':scope > .alert')?.remove();
  prompt.prepend(document.getElementById(notice).content.cloneNode(true));
  if (!field.value) {
    field.value = typed;
    field.select();
  }
  play('refused');
}

async function exchange(typed, pending) {
  try {
    const reply = await fetch('/station/scan', {
      method: 'POST',
      headers: {'HX-Request': 'true'},
      body: new URLSearchParams([...pending, ['typed', typed]]),
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    if (reply.headers.has('HX-Redirect')) {
      sessionStorage.removeItem(storageKey);
      location.assign(reply.headers.get('HX-Redirect'));
      return;
    }
    const html = await reply.text();
    if (reply.ok || html.includes('role="alert"')) {
      show(html);
    } else {
      keep(typed);
    }
  } catch {
    keep(typed);
  }
  remember();
}

/** Each scan waits for the answer to the one before, which may have left a question open. */
function send(typed) {
  turn = turn.then(() => exchange(meaningOf(typed), new FormData(form)));
}

/** An answer is for the unit that was on the screen, and is dropped if a scan under way brings another. */
function answer(code) {
  const asked = form.elements.serial.value;
  turn = turn.then(() => form.elements.serial?.value === asked && exchange(code, new FormData(form)));
}

/** While a question is open, a number alone presses the button that bears it: a nest's, until one is chosen. */
function meaningOf(typed) {
  const among = prompt.querySelector('[data-go]') ? '.checklist' : '.nests';
  const number = /^\d\d?$/.test(typed.trim()) ? Number(typed) : 0;
  return prompt.querySelector(`${among} [data-number="${number}"]`)?.dataset.scan ?? typed;
}

function restore() {
  const {typed = '', pending = []} = JSON.parse(sessionStorage.getItem(storageKey)) ?? {};
  if (!field.value) {
    field.value = typed;
    field.select();
  }
  if (pending.some(([name, value]) => name === 'serial' && value)) {
    turn = exchange('', pending);
  }
}

/** One that waited while a lot was chosen needs an Enter, like one that the station did not answer. */
function takeStrayScan() {
  const stray = strayScan();
  stray?.drop();
  if (stray?.fresh) {
    send(stray.typed);
  } else if (stray) {
    keep(stray.typed, 'carried');
  }
}

function click(button) {
  if (button.closest('.question')) {
    answer(button.dataset.scan);
  } else if (button.dataset.scan) {
    send(button.dataset.scan);
  } else if (button.dataset.sample) {
    send(`S${String(Date.now()).slice(-6)}-${button.dataset.sample}`);
  } else if (button.id === 'sound') {
    setSound(!isSoundOn());
    button.setAttribute('aria-pressed', isSoundOn());
    play('pass');
  }
}

listenToScanner(field, send, () => prompt.querySelector('[data-go]')?.click());
field.addEventListener('input', remember);
form.addEventListener('submit', event => event.preventDefault());
document.addEventListener('click', ({target}) => target.closest('button') && click(target.closest('button')));
document.addEventListener('keydown', ({key}) => {
  if (key === 'Escape') {
    field.value = '';
    remember();
    prompt.querySelector('[data-cancel]')?.click();
  }
});
for (const change of ['focus', 'blur']) {
  window.addEventListener(change, () => document.getElementById('unfocused').hidden = change === 'focus');
}
document.getElementById('sound').setAttribute('aria-pressed', isSoundOn());
restore();
takeStrayScan();
followBoard(root);
