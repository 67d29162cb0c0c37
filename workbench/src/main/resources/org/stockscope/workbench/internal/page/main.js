// The address after its # names the experiment that is open, so a reload comes back to it.

import { changeLanguage, closeBench, openBench } from './bench.js';
import { byId } from './dom.js';
import { showStart } from './start.js';
import { speak } from './words.js';

const path = () => decodeURIComponent(location.hash.slice(1));

async function show() {
  byId('start').hidden = true;
  await closeBench();
  const faults = path() ? await openBench(path()) : [];
  if (faults) {
    await showStart(faults);
  }
}

byId('language').addEventListener('change', async (event) => {
  await speak(event.target.value);
  await (byId('bench').hidden ? show() : changeLanguage());
});
window.addEventListener('hashchange', show);
await speak();
await show();
