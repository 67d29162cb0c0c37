// The first screen: the user's own files, the folder's experiments, and the examples.

import { byId, element, refill } from './dom.js';
import { ask } from './server.js';
import { say } from './words.js';

const hashOf = (path) => `#${encodeURIComponent(path)}`;

function showFaults(faults = []) {
  byId('start-faults').hidden = faults.length === 0;
  refill(byId('start-faults'), faults.map((fault) => element('p', {}, fault.text)));
  return faults.length > 0;
}

export async function showStart(faults) {
  const { folder, experiments, examples } = await ask('start');
  byId('folder').textContent = say('folder', folder);
  refill(byId('experiments'), experiments.length === 0 ? [element('li', {}, say('no-experiments'))] : experiments.map(({ path, unsaved }) => element(
    'li', {}, element('a', { href: hashOf(path) }, path), ' ', unsaved && element('span', { class: 'badge' }, say('unsaved')),
  )));
  refill(byId('examples'), examples.map(({ name, title }) => element(
    'li', {}, element('button', { id: `example-${name}`, click: () => copyExample(name) }, title),
  )));
  showFaults(faults);
  byId('start').hidden = false;
}

async function copyExample(name) {
  const { path, faults } = await ask('example', { name });
  if (!showFaults(faults)) {
    location.hash = hashOf(path);
  }
}

/** Each file comes with its name, which may start with folders. */
async function upload(files, title) {
  const { drop, faults } = await ask('drop', { name: title });
  if (showFaults(faults)) {
    return;
  }
  for (const [name, file] of files.filter(([each]) => !/(^|\/)(\.|~\$)/.test(each))) {
    byId('copying').textContent = say('copying', name);
    const answer = await ask('upload', { drop, name }, file);
    byId('copying').textContent = '';
    if (showFaults(answer.faults)) {
      return;
    }
  }
  const answer = await ask('init', { drop });
  if (!showFaults(answer.faults)) {
    sessionStorage.setItem(answer.made.path, JSON.stringify(answer.made));
    location.hash = hashOf(answer.made.path);
  }
}

async function filesIn(folder, prefix = '') {
  const reader = folder.createReader();
  const files = [];
  const next = () => new Promise((resolve, reject) => { reader.readEntries(resolve, reject); });
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    for (const entry of entries) {
      files.push(...(entry.isDirectory
        ? await filesIn(entry, `${prefix}${entry.name}/`)
        : [[prefix + entry.name, await new Promise((resolve, reject) => { entry.file(resolve, reject); })]]));
    }
  }
  return files;
}

const uploadAll = (files) => files.length > 0 && upload(files.map((file) => [file.name, file]), files[0].name);

byId('choose').addEventListener('click', () => byId('files').click());
byId('files').addEventListener('change', (event) => {
  uploadAll([...event.target.files]);
  event.target.value = '';
});
document.addEventListener('dragover', (event) => {
  event.preventDefault();
  document.body.classList.add('dragging');
});
document.addEventListener('dragleave', () => document.body.classList.remove('dragging'));
document.addEventListener('drop', async (event) => {
  document.body.classList.remove('dragging');
  const { files, items } = event.dataTransfer;
  if (files.length === 0) {
    return;
  }
  event.preventDefault();
  const first = items[0].webkitGetAsEntry();
  location.hash = '';
  await (first?.isDirectory ? upload(await filesIn(first), first.name) : uploadAll([...files]));
});
