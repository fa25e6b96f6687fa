// Makes a text field take a barcode scanner's input, whatever the scanner adds and wherever the focus has strayed.
import {isTerminator} from './stray-scan.js';

/** A second terminator (CR LF, Tab Enter) follows within this time; a person's Enter comes later. */
const TERMINATOR_MS = 350;

/** Control characters arrive as Ctrl and a key, and would open the browser's bookmarks or downloads. These stay. */
const KEPT_SHORTCUTS = new Set(['a', 'c', 'v', 'x', 'r', '+', '=', '-', '0']);

/** Calls `onScan` with each finished scan, and `onEnter` for Enter alone. */
export function listenToScanner(field, onScan, onEnter = () => {}) {
  let lastScan = -Infinity;
  let endsComposition = false;

  function finish(event) {
    const typed = field.value;
    field.value = '';
    if (typed.trim()) {
      lastScan = event.timeStamp;
      onScan(typed);
    } else if (event.key === 'Enter' && !event.repeat && event.timeStamp - lastScan > TERMINATOR_MS) {
      onEnter();
    }
  }

  document.addEventListener('keydown', event => {
    if (event.target !== field) {
      // Shift+Tab leaves the field, for those who work by keyboard. Any character brings the focus back.
      if (event.key.length > 1 && event.key !== 'Process' && event.target !== document.body) {
        return;
      }
      field.focus();
    }
    if (event.isComposing) {
      // An input method takes the scanner's Enter for itself.
      endsComposition = event.code === 'Enter';
    } else if (isTerminator(event)) {
      event.preventDefault();
      finish(event);
    } else if (event.ctrlKey && !event.altKey && event.key.length === 1 && !KEPT_SHORTCUTS.has(event.key.toLowerCase())) {
      event.preventDefault();
    }
  }, true);

  field.addEventListener('compositionend', event => {
    if (endsComposition) {
      endsComposition = false;
      finish(event);
    }
  });
  document.addEventListener('click', () => field.focus({preventScroll: true}));
  window.addEventListener('focus', () => field.focus({preventScroll: true}));
  field.focus();
}
