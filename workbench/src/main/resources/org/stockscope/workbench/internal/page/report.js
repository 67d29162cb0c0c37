// The report itself, with the values of its figures under the pointer or the arrow keys.

import { byId, element, refill } from './dom.js';
import { say } from './words.js';

const root = byId('report').attachShadow({ mode: 'open' });
const tip = byId('values');
const OWN_STYLE = `
  :host { display: block; overflow-wrap: anywhere; font: 1rem/1.5 Helvetica, Arial, sans-serif; }
  h1 { margin: 0; font-size: 1.2rem; }
  .answer { max-height: 9.5rem; margin: .5rem 0; padding: .5rem .8rem; overflow: auto; font-size: .92rem; }
  nav { gap: 0 .9rem; font-size: .8rem; }
  h2 { margin-top: 1.2rem; }
  section { overflow-x: auto; }
  table { font-size: .82rem; }
  .file, #inputs, a[href='#inputs'] { display: none; }
  .figures, .panels, .small .panels { grid-template-columns: repeat(auto-fill, minmax(min(100%, 17rem), 1fr)); gap: .6rem; }
  svg:focus-visible { outline: 3px solid #e69f00; }`;

/** The report has escaped every user's text, and has no script. */
export function showReport(html) {
  const page = new DOMParser().parseFromString(html, 'text/html');
  page.querySelectorAll('svg:has([data-values])').forEach((drawing) => {
    // A title would show as a second tip.
    const title = drawing.querySelector('title');
    drawing.setAttribute('aria-label', title.textContent);
    drawing.setAttribute('tabindex', 0);
    title.remove();
  });
  root.replaceChildren(...(html ? [...page.head.querySelectorAll('style'), element('style', {}, OWN_STYLE), ...page.body.children] : []));
  tip.hidden = true;
}

/** Each point of a drawing: where it is, what it says, and the mark that it belongs to. */
function pointsIn(drawing) {
  return [...drawing.querySelectorAll('[data-values]')].flatMap((mark) => mark.dataset.values.split(';').map((point) => {
    const [x, y, across, up] = point.split('|');
    return { x: Number(x), y: Number(y), across, up, ...mark.dataset };
  }));
}

function labelOf(point, drawing) {
  const sample = point.kind === 'dots' ? `g[fill="${point.colour}"]` : `[stroke="${point.colour}"][stroke-dasharray="${point.dash}"]`;
  const label = drawing.closest('figure').querySelector(`.key:has(${sample})`)?.textContent ?? '';
  return point.kind === 'pinned' ? `${label} (${say('pinned-line')})` : label;
}

function showValues(drawing, nearest, left, top) {
  const here = pointsIn(drawing).filter(({ across }) => across === nearest.across);
  const alike = (point, kind) => here.find((other) => other.kind === kind && other.colour === point.colour && other.dash === point.dash);
  const limitsOf = (point) => point.kind === 'line' && alike(point, 'band');
  const rows = here.filter((point) => point.kind !== 'band' || !alike(point, 'line')).slice(0, 14).map((point) => {
    const swatch = element('i', {});
    swatch.style.background = point.kind === 'pinned' ? '#8c8c8c' : point.colour;
    return element('div', {}, swatch, element('strong', {}, point.up), limitsOf(point) && ` (${limitsOf(point).up})`, ' ', labelOf(point, drawing));
  });
  refill(tip, [element('strong', {}, nearest.across), rows]);
  tip.hidden = false;
  tip.style.left = `${Math.max(0, Math.min(left + 14, window.innerWidth - tip.offsetWidth - 8))}px`;
  tip.style.top = `${top + tip.offsetHeight + 22 > window.innerHeight ? top - tip.offsetHeight - 10 : top + 18}px`;
}

root.addEventListener('pointermove', (event) => {
  const drawing = event.target.closest('svg[tabindex]');
  tip.hidden = true;
  if (drawing) {
    const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(drawing.getScreenCTM().inverse());
    const distance = (point) => Math.hypot(4 * (point.x - at.x), point.y - at.y);
    showValues(drawing, pointsIn(drawing).reduce((one, other) => (distance(other) < distance(one) ? other : one)), event.clientX, event.clientY);
  }
});
root.addEventListener('keydown', (event) => {
  const drawing = event.target.closest('svg[tabindex]');
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (drawing && step) {
    event.preventDefault();
    const points = [...new Map(pointsIn(drawing).map((point) => [point.across, point])).values()].sort((one, other) => one.x - other.x);
    drawing.dataset.at = (Number(drawing.dataset.at ?? Math.min(0, -step)) + step + points.length) % points.length;
    const point = points[drawing.dataset.at];
    const { x, y } = new DOMPoint(point.x, point.y).matrixTransform(drawing.getScreenCTM());
    showValues(drawing, point, x, y);
  }
});
root.addEventListener('focusout', () => { tip.hidden = true; });
byId('report').addEventListener('pointerleave', () => { tip.hidden = true; });
root.addEventListener('click', (event) => {
  const link = event.target.closest('a[href^="#"]');
  if (link) {
    event.preventDefault();
    root.getElementById(link.hash.slice(1)).scrollIntoView();
  }
});
