// Presses the button of a key. A barcode scanner types letters too, so a key counts only if it comes alone.
const ALONE_MS = 150;

let lastKeyAt = -Infinity;
let pending;
let decided = false;

function isTyping(target) {
  return target.matches('input, textarea, select') || document.querySelector('dialog[open]');
}

/** Nobody decides on a picture that has not come yet. */
function press(key) {
  const button = [...document.querySelectorAll(`[data-key="${CSS.escape(key)}"]`)].find(one => !one.closest('[hidden]'));
  if (button && !(button.closest('#doubt [data-decides]') && document.querySelector('.stage[aria-busy=true]'))) {
    button.click();
  }
}

document.addEventListener('keydown', event => {
  if (event.key === 'Shift' || event.key === 'CapsLock') {
    return;
  }
  const alone = event.timeStamp - lastKeyAt > ALONE_MS;
  lastKeyAt = event.timeStamp;
  clearTimeout(pending);
  if (event.target.id === 'note' && (event.key === 'Enter' || event.key === 'Escape') && !event.isComposing) {
    event.target.blur();
  } else if (alone && !event.repeat && !event.ctrlKey && !event.metaKey && !event.altKey && !isTyping(event.target)) {
    pending = setTimeout(() => press(event.key.toLowerCase()), ALONE_MS);
  }
}, true);

// One page makes one decision, although the next page may take a moment to come.
document.addEventListener('htmx:confirm', event => {
  if ('decides' in event.target.dataset) {
    if (decided) {
      event.preventDefault();
    }
    decided = true;
  }
});
document.addEventListener('problem', () => decided = false);
window.addEventListener('pageshow', () => decided = false);
