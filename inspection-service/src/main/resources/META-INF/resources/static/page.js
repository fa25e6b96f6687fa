// What every page does: problems beside their form, notices, dialogs, menus, tips and the choice of language.

const TOAST_MS = 7000;
const PHONE = '(max-width: 640px)';
const MOST_PHONE_COLUMNS = 4;
const YEAR_SECONDS = 365 * 24 * 3600;

function message(text, tone) {
  const element = document.createElement('p');
  element.className = `alert ${tone}`;
  element.setAttribute('role', 'alert');
  element.textContent = text;
  return element;
}

function toast(element) {
  document.getElementById('toasts').replaceChildren(element);
  setTimeout(() => element.remove(), TOAST_MS);
}

function clearProblem(source) {
  source.closest('form')?.querySelector('[data-problem]')?.remove();
}

/** A form keeps what was typed, and shows the problem above its buttons. */
function showProblem(source, element) {
  if ('quiet' in source.dataset) {
    return;
  }
  const form = source.closest('form');
  element.dataset.problem = '';
  element.querySelector('[data-return]')?.setAttribute('href', `/sign-in?next=${encodeURIComponent(location.pathname + location.search)}`);
  clearProblem(source);
  if (form) {
    form.insertBefore(element, form.querySelector(':scope > .actions, :scope > button'));
    element.scrollIntoView({block: 'nearest'});
  } else if (source.getAttribute('hx-trigger') === 'load') {
    source.replaceChildren(element);
  } else {
    toast(element);
  }
  source.dispatchEvent(new CustomEvent('problem', {bubbles: true}));
}

/** The server sends a ready message, but for the few refusals that it makes before any page is reached. */
function problemIn(xhr) {
  if (xhr.getResponseHeader('Content-Type')?.includes('problem+json')) {
    const problem = JSON.parse(xhr.responseText);
    return message(document.documentElement.lang === 'en' ? problem.detail : problem.detailZh, 'fail');
  }
  return new DOMParser().parseFromString(xhr.responseText, 'text/html').querySelector('.alert')
      ?? message(`${document.body.dataset.unreachable} (${xhr.status})`, 'fail');
}

function showNotice() {
  const notice = document.cookie.match(/(?:^|; )epd-notice=([^;]+)/);
  if (notice) {
    document.cookie = 'epd-notice=; path=/; max-age=0';
    toast(message(decodeURIComponent(notice[1]), 'pass'));
  }
}

/** A chart's link says what it stands for as soon as it is pointed at, where a title would take a second. */
function showTip({target, clientX, clientY}) {
  const tip = document.getElementById('tip');
  const link = target === document ? document.querySelector('.chart a:is(:hover, :focus-visible)') : target.closest('.chart a');
  tip.hidden = !link;
  if (link) {
    const box = link.getBoundingClientRect();
    tip.textContent = link.getAttribute('aria-label');
    const x = (clientX ?? box.x + box.width / 2) - tip.offsetWidth / 2;
    const y = Math.max(0, (clientY ?? box.y) - tip.offsetHeight - 14);
    tip.style.translate = `${Math.max(4, Math.min(x, document.documentElement.clientWidth - tip.offsetWidth - 4))}px ${y}px`;
  }
}

/** Each row becomes a block, in which every cell carries its column's heading. */
function stack(table) {
  const heads = [...table.tHead.rows[0].cells].map(cell => cell.textContent.trim());
  table.classList.add('stacked');
  table.querySelectorAll('tbody tr').forEach(row => [...row.cells].forEach((cell, column) => cell.dataset.head = heads[column] ?? ''));
}

/** On a phone, filters start folded and tables of many columns are stacked. What still scrolls can be reached by keyboard. */
function fitToScreen(root) {
  const phone = matchMedia(PHONE).matches;
  root.querySelectorAll('.foldable').forEach(part => part.open = !phone);
  for (const table of phone ? root.querySelectorAll('.card > table:has(thead)') : []) {
    const crowded = table.matches('.top') || (table.tHead.rows[0].cells.length > MOST_PHONE_COLUMNS && !table.querySelector('.minor'));
    if (crowded || table.parentElement.scrollWidth > table.parentElement.clientWidth) {
      stack(table);
    }
  }
  for (const part of root.querySelectorAll('.card, .scrolling, pre')) {
    if (part.scrollWidth > part.clientWidth || part.matches('.scrolling')) {
      part.tabIndex = 0;
    }
  }
}

for (const type of ['pointermove', 'focusin', 'scroll']) {
  document.addEventListener(type, showTip);
}
document.addEventListener('htmx:beforeRequest', event => clearProblem(event.target));
document.addEventListener('htmx:responseError', event => showProblem(event.target, problemIn(event.detail.xhr)));
for (const failure of ['htmx:sendError', 'htmx:timeout']) {
  document.addEventListener(failure, event => showProblem(event.target, message(document.body.dataset.unreachable, 'fail')));
}
document.addEventListener('htmx:load', ({target}) => {
  fitToScreen(target);
  if (target.matches('dialog[data-modal]')) {
    target.showModal();
  }
});

// A second click would make the same decision twice.
document.addEventListener('htmx:confirm', event => {
  if (event.detail.verb === 'post' && event.target.matches('form.htmx-request:not([hx-sync])')) {
    event.preventDefault();
  }
});

document.addEventListener('change', ({target}) => {
  
  if ('submit' in target.dataset) {
    target.form.requestSubmit();
  }
});

document.addEventListener('input', ({target}) => {
  if ('marksChange' in target.dataset) {
    target.classList.toggle('changed', Number(target.value) !== Number(target.defaultValue));
  }
});

document.addEventListener('click', ({target}) => {
  for (const menu of document.querySelectorAll('.menu[open]')) {
    menu.open = menu.contains(target);
  }
  const data = target.closest('button')?.dataset ?? {};
  if (data.language) {
    document.cookie = `epd-language=${data.language}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
    location.reload();
  } else if ('burger' in data) {
    const burger = target.closest('button');
    const open = burger.getAttribute('aria-expanded') !== 'true';
    burger.setAttribute('aria-expanded', open);
    document.querySelector('#navigation .menu')?.toggleAttribute('open', open);
  } else if (data.open) {
    document.getElementById(data.open).showModal();
  } else if ('close' in data) {
    target.closest('dialog').close();
  } else if ('print' in data) {
    window.print();
  } else if (target.closest('#sign-out')) {
    sessionStorage.clear();
  }
});

fitToScreen(document);
showNotice();
