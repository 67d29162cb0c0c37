// Runs the open experiment, and shows how far that has come and what came of it.

import { byId, element, refill } from './dom.js';
import { showReport } from './report.js';
import { ask, pause } from './server.js';
import { showTables } from './tables.js';
import { say, withMark } from './words.js';

/** A run that ends this soon shows no progress, and is waited for while a slider moves. */
const SHORT = 300;

let latest = 0;
let running = Promise.resolve();
let pinned = false;
let drawn = false;

export const settled = () => running;

function showState(text, state) {
  byId('status').textContent = text;
  byId('outputs').dataset.state = state;
  byId('again').hidden = state !== 'stopped';
  if (state !== 'running') {
    byId('progress').hidden = true;
    byId('stop').hidden = true;
    byId('stale').hidden = state === 'done' || state === 'saved';
    byId('stale').textContent = say(byId('report').shadowRoot?.hasChildNodes() ? 'stale' : 'no-result');
  }
}

function showPin(possible) {
  byId('pin').textContent = say(pinned ? 'unpin' : 'pin');
  byId('pin').disabled = !pinned && !possible;
  byId('pinned').hidden = !pinned;
}

async function follow(isRunning) {
  for (await pause(SHORT); isRunning(); await pause(SHORT)) {
    const { progress } = await ask('progress');
    if (isRunning()) {
      byId('progress').hidden = false;
      byId('stop').hidden = false;
      if (progress.total > 1) {
        Object.assign(byId('progress'), { max: progress.total, value: progress.done });
        byId('status').textContent = say(`progress-${progress.work}`, progress.done, progress.total);
      } else {
        byId('progress').removeAttribute('value');
      }
    }
  }
}

/** Only the answer to the latest request is shown. */
function start(request, finish) {
  latest += 1;
  const own = latest;
  let ended = false;
  showState(say('running'), 'running');
  follow(() => !ended && own === latest);
  const answered = request.then((answer) => {
    ended = true;
    if (own === latest) {
      (answer.stopped ? () => showState(say('stopped'), 'stopped') : finish)(answer);
    }
  });
  running = Promise.race([answered, pause(SHORT)]);
}

export function run(file, then) {
  const began = performance.now();
  drawn = false;
  start(ask('run', { path: file.path }, file.text), (answer) => {
    if (answer.tables) {
      showTables(answer.tables);
    }
    if (answer.report) {
      showReport(answer.report);
    }
    drawn = true;
    then(answer);
    showPin(answer.mayPin);
    const seconds = withMark(((performance.now() - began) / 1000).toFixed(2));
    showState(...(answer.faults ? [say('faults'), 'faults'] : [say('done', seconds), 'done']));
  });
}

/** Saving takes the place of a run that is under way. That is then run again, to be drawn. */
export function saveResults(file, refuse, rerun) {
  start(ask('results', { path: file.path }), (answer) => {
    refuse(answer.faults);
    const tell = () => showState(...(answer.faults ? [say('saved-without-results'), 'faults'] : [say('saved', answer.folder), 'saved']));
    if (drawn || answer.faults) {
      tell();
    } else {
      rerun(tell);
    }
  });
}

export function stop() {
  latest += 1;
  showState(say('stopped'), 'stopped');
  return ask('stop');
}

export async function clearRun() {
  pinned = false;
  showPin(false);
  showReport('');
  showTables([]);
  byId('stale').hidden = true;
  await ask('pin', { on: false });
}

export function showFaults(faults, goTo) {
  byId('faults').hidden = faults.length === 0;
  refill(byId('faults'), faults.map(({ text, line }) => element(
    'p', {}, text, ' ', line > 0 && element('button', { click: () => goTo(line) }, say('go-to-line', line)),
  )));
  if (faults.length > 0) {
    byId('faults').scrollIntoView({ block: 'nearest' });
  }
}

byId('stop').addEventListener('click', () => {
  stop();
  byId('again').focus();
});
byId('pin').addEventListener('click', async () => {
  pinned = !pinned;
  await ask('pin', { on: pinned });
  showPin(true);
  if (!pinned) {
    byId('again').click();
  }
});
