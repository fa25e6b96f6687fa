// The picture viewer. Its scene is in module millimetres, so zooming is only a change of the view box.

import {stretched} from './stretch.js';

const RULER_PX = 24;
const MOST_PX_PER_MM = 400;
const LEAST_PX_BETWEEN_NUMBERS = 44;
const STEPS_MM = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50];
const FLAW_SURROUND_MM = 3;
const KEY_STEP_PX = 40;

function shape(name, attributes, text = '') {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text;
  return element;
}

function boxOf(element) {
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map(name => Number(element.getAttribute(name)));
  return {x, y, width, height};
}

class Viewer {
  /** The millimetres at the middle of the stage, and the scale. */
  view = {x: 0, y: 0, pxPerMm: 1};
  pointers = new Map();

  constructor(root) {
    this.root = root;
    this.stage = root.querySelector('.stage');
    this.image = root.querySelector('.photo');
    this.listen();
    this.select(root.querySelector('[data-pattern][aria-pressed=true]'));
    this.fit();
    if (root.dataset.opensOn) {
      this.showFlaw(root.dataset.opensOn);
    }
  }

  select(button) {
    this.root.querySelectorAll('[data-pattern]').forEach(other => other.setAttribute('aria-pressed', other === button));
    const located = button.dataset.located === 'true';
    const wasLocated = !this.stage.classList.contains('unlocated');
    this.stage.classList.toggle('unlocated', !located);
    this.stage.querySelector('.alert').hidden = true;
    this.image.setAttribute('preserveAspectRatio', located ? 'none' : 'xMidYMid');
    if (this.image.getAttribute('href') !== button.dataset.href) {
      this.stage.setAttribute('aria-busy', true);
      this.image.setAttribute('href', button.dataset.href);
    }
    this.root.querySelector('[data-download]').href = button.dataset.original;
    this.stretch();
    if (located !== wasLocated) {
      this.fit();
    }
  }

  /** Lays the stretched picture over Zone A, with the cells that were measured on this pattern. */
  async stretch() {
    const shown = this.root.querySelector('[data-pattern][aria-pressed=true]');
    const {pattern, href, columns, rows} = shown.dataset;
    const toggle = this.root.querySelector('[data-stretch]');
    const overlay = this.root.querySelector('.stretch');
    toggle.disabled = columns === '0';
    const wanted = () => !toggle.disabled && toggle.getAttribute('aria-pressed') === 'true' && shown.getAttribute('aria-pressed') === 'true';
    overlay.removeAttribute('href');
    this.stage.classList.toggle('stretched', wanted());
    this.root.querySelectorAll('.cell').forEach(cell => cell.toggleAttribute('hidden', !wanted() || cell.dataset.on !== pattern));
    this.draw();
    // A picture that cannot be loaded is reported by the stage itself.
    const address = wanted() && await stretched(href, boxOf(this.image), boxOf(overlay), Number(columns), Number(rows)).catch(() => null);
    if (address && wanted()) {
      overlay.setAttribute('href', address);
    }
  }

  scaleFor(box) {
    return Math.min((this.stage.clientWidth - RULER_PX) / box.width, (this.stage.clientHeight - RULER_PX) / box.height);
  }

  frame(box, pxPerMm = this.scaleFor(box)) {
    const aside = RULER_PX / 2 / pxPerMm;
    this.view = {x: box.x + box.width / 2 - aside, y: box.y + box.height / 2 - aside, pxPerMm};
    this.draw();
  }

  /** A picture as taken lies across the box, so it is fitted by its width. */
  fit() {
    const box = boxOf(this.image);
    this.frame(box, this.stage.classList.contains('unlocated') ? this.stage.clientWidth / box.width : this.scaleFor(box));
  }

  showFlaw(number) {
    const mark = this.root.querySelector(`.mark[data-number="${number}"]`);
    document.querySelectorAll('[data-for-flaw]').forEach(part => part.toggleAttribute('hidden', part.dataset.forFlaw !== number));
    const pattern = this.root.querySelector(`[data-pattern="${mark.dataset.on}"]`);
    if (pattern) {
      this.select(pattern);
    }
    const box = boxOf(mark);
    this.frame(box, this.scaleFor({width: box.width + FLAW_SURROUND_MM, height: box.height + FLAW_SURROUND_MM}));
  }

  millimetresAt(event) {
    const stage = this.stage.getBoundingClientRect();
    return {
      x: this.view.x + (event.clientX - stage.x - stage.width / 2) / this.view.pxPerMm,
      y: this.view.y + (event.clientY - stage.y - stage.height / 2) / this.view.pxPerMm,
    };
  }

  zoom(factor, about = this.view) {
    const {x, y, pxPerMm} = this.view;
    const scale = Math.min(MOST_PX_PER_MM, Math.max(this.scaleFor(boxOf(this.image)), pxPerMm * factor));
    this.view = {x: about.x + (x - about.x) * pxPerMm / scale, y: about.y + (y - about.y) * pxPerMm / scale, pxPerMm: scale};
    this.draw();
  }

  pan(rightPx, downPx) {
    const box = boxOf(this.image);
    this.view.x = Math.min(box.x + box.width, Math.max(box.x, this.view.x - rightPx / this.view.pxPerMm));
    this.view.y = Math.min(box.y + box.height, Math.max(box.y, this.view.y - downPx / this.view.pxPerMm));
    this.draw();
  }

  draw() {
    const {pxPerMm} = this.view;
    const {clientWidth: width, clientHeight: height} = this.stage;
    const left = this.view.x - width / 2 / pxPerMm;
    const top = this.view.y - height / 2 / pxPerMm;
    this.root.querySelector('.scene').setAttribute('viewBox', `${left} ${top} ${width / pxPerMm} ${height / pxPerMm}`);
    const labels = [...this.root.querySelectorAll('[data-label]:not([hidden], [hidden] *)')].map(element => this.label(element));
    this.root.querySelector('.rulers').replaceChildren(
        ...labels,
        shape('path', {class: 'band', d: `M0 0H${width}V${RULER_PX}H${RULER_PX}V${height}H0z`}),
        ...this.ruler(left, width, ''),
        ...this.ruler(top, height, 'matrix(0 1 1 0 0 0)'),
        shape('text', {x: 2, y: 13}, 'mm'));
  }

  /** Inside a zone or a large cell, under the limit's dot, and beside a flaw. */
  label(element) {
    const stage = this.stage.getBoundingClientRect();
    const {left, right, top, bottom, width} = element.getBoundingClientRect();
    const place = element.matches('circle') ? {x: left + width / 2, y: bottom + 16, 'text-anchor': 'middle'}
      : element.matches('.zone') ? {x: left + 3, y: top + 13}
      : element.matches('.cell') && width > LEAST_PX_BETWEEN_NUMBERS ? {x: left + 4, y: bottom - 6}
      : {x: right + 3, y: top + 4};
    return shape('text', {...place, class: 'label', x: place.x - stage.x, y: place.y - stage.y}, element.dataset.label);
  }

  /** The upright ruler is the level one, mirrored in the diagonal. */
  ruler(startMm, lengthPx, transform) {
    const {pxPerMm} = this.view;
    const tickMm = (STEPS_MM.find(step => step * pxPerMm >= LEAST_PX_BETWEEN_NUMBERS) ?? 100) / 5;
    const numbers = [];
    let ticks = '';
    for (let i = Math.ceil((startMm + (RULER_PX + 8) / pxPerMm) / tickMm); (i * tickMm - startMm) * pxPerMm < lengthPx; i++) {
      const at = (i * tickMm - startMm) * pxPerMm;
      ticks += `M${at} ${RULER_PX}v${i % 5 ? -4 : -9}`;
      if (i % 5 === 0) {
        const place = transform ? {x: 1, y: at - 3} : {x: at, y: 12, 'text-anchor': 'middle'};
        numbers.push(shape('text', place, Number((i * tickMm).toFixed(1))));
      }
    }
    return [shape('path', {class: 'ticks', d: ticks, transform: transform || 'scale(1)'}), ...numbers];
  }

  drag(event) {
    const before = this.pointers.get(event.pointerId);
    const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (before && other) {
      const apart = one => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) || 1;
      this.zoom(apart(event) / apart(before), this.millimetresAt(other));
    } else if (before) {
      this.pan(event.clientX - before.clientX, event.clientY - before.clientY);
    }
    if (before) {
      this.pointers.set(event.pointerId, event);
    }
    const {x, y} = this.millimetresAt(event);
    this.root.querySelector('output').value = this.stage.matches('.unlocated') ? '' : `${x.toFixed(2)}, ${y.toFixed(2)} mm`;
  }

  press(event) {
    const action = {
      '+': () => this.zoom(1.6),
      '-': () => this.zoom(0.625),
      ArrowLeft: () => this.pan(KEY_STEP_PX, 0),
      ArrowRight: () => this.pan(-KEY_STEP_PX, 0),
      ArrowUp: () => this.pan(0, KEY_STEP_PX),
      ArrowDown: () => this.pan(0, -KEY_STEP_PX),
    }[event.key];
    if (action && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  }

  click(button) {
    if (button.dataset.pattern) {
      this.select(button);
    } else if (button.dataset.zoom) {
      this.zoom(Number(button.dataset.zoom));
    } else if (button.dataset.flaw) {
      this.showFlaw(button.dataset.flaw);
    } else if ('fit' in button.dataset) {
      this.fit();
    } else if ('marks' in button.dataset) {
      button.setAttribute('aria-pressed', !this.stage.classList.toggle('unmarked'));
      this.draw();
    } else if ('stretch' in button.dataset) {
      button.setAttribute('aria-pressed', button.getAttribute('aria-pressed') !== 'true');
      this.stretch();
    }
  }

  listen() {
    const {stage} = this;
    document.addEventListener('click', ({target}) => target.closest('button') && this.click(target.closest('button')));
    stage.addEventListener('wheel', event => {
      event.preventDefault();
      this.zoom(Math.exp(-event.deltaY / 400), this.millimetresAt(event));
    }, {passive: false});
    stage.addEventListener('dblclick', event => this.zoom(2.5, this.millimetresAt(event)));
    stage.addEventListener('pointerdown', event => {
      stage.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, event);
    });
    stage.addEventListener('pointermove', event => this.drag(event));
    stage.addEventListener('lostpointercapture', event => this.pointers.delete(event.pointerId));
    // The arrow keys scroll the page unless the picture has the focus.
    document.addEventListener('keydown', event => (event.target === stage || (event.target === document.body && !event.key.startsWith('Arrow'))) && this.press(event));
    for (const outcome of ['load', 'error']) {
      this.image.addEventListener(outcome, () => stage.setAttribute('aria-busy', false));
    }
    this.image.addEventListener('error', () => stage.querySelector('.alert').hidden = false);
    new ResizeObserver(() => this.draw()).observe(stage);
  }
}

if (document.querySelector('.stage')) {
  new Viewer(document.querySelector('.viewer'));
}
