// Previews, checks and drafts. The server does all the mathematics and escapes all the HTML it sends back.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const byId = id => document.getElementById(id);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

// Storage may be full or forbidden, and the page must work all the same.
const storage = {
  read(name) {
    try { return JSON.parse(localStorage.getItem(`tutor:${name}`)) ?? {}; } catch { return {}; }
  },
  change(name, edit) {
    const value = this.read(name);
    edit(value);
    try {
      if (Object.keys(value).length) localStorage.setItem(`tutor:${name}`, JSON.stringify(value));
      else localStorage.removeItem(`tutor:${name}`);
    } catch { /* The answers are still in their boxes. */ }
  },
};

/** Resolves to {html} or {problem}. With fields it is a POST. */
async function ask(address, fields) {
  try {
    const post = fields && { method: 'POST', body: new URLSearchParams(fields) };
    const response = await fetch(address, { ...post, headers: { 'X-Tutor': 'script' }, signal: AbortSignal.timeout(30000) });
    const html = await response.text();
    if (response.ok) return { html };
    const refusal = new DOMParser().parseFromString(html, 'text/html').querySelector('[data-refusal]');
    return { problem: refusal?.dataset.refusal ?? `The server answered with error ${response.status}. Try again.` };
  } catch {
    return { problem: 'The server cannot be reached. Your answers are still here, so check your connection and try again.' };
  }
}

// Replies can overtake one another, so each place shows only the one to its latest request.
const latest = new WeakMap();

function clear(place) {
  latest.delete(place);
  place.replaceChildren();
  place.ariaBusy = null;
}

async function fill(place, request) {
  latest.set(place, request);
  place.ariaBusy = 'true';
  const { html, problem } = await request;
  if (latest.get(place) !== request) return;
  if (problem) place.replaceChildren(make('p', { className: 'notice warn', textContent: problem }));
  else place.innerHTML = html;
  place.ariaBusy = null;
}

const pause = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

class Part {
  constructor(element, sheet) {
    Object.assign(this, { element, sheet, label: element.dataset.part, boxes: all('input, textarea', element) });
    [this.preview, this.outcome] = ['.preview', '.outcome'].map(selector => element.querySelector(selector));
    this.handedIn = this.text;
    element.addEventListener('input', () => this.edited());
    element.addEventListener('keydown', event => this.pressed(event));
    element.querySelector('[data-check]')?.addEventListener('click', () => this.check());
    for (const button of all('[data-opens]', element)) button.addEventListener('click', () => this.toggle(button));
  }

  get text() { return this.boxes.find(box => box.type !== 'radio' || box.checked)?.value ?? ''; }

  get score() { return Number(this.outcome?.firstElementChild?.dataset.score ?? 0); }

  restore(draft = {}) {
    for (const box of draft.text === undefined ? [] : this.boxes) {
      if (box.type === 'radio') box.checked = box.value === draft.text;
      else box.value = draft.text;
    }
    for (const button of all('[data-opens]', this.element)) if (draft[button.dataset.opens]) this.toggle(button);
  }

  remember(facts) {
    storage.change(this.sheet.draft, draft => { draft[this.label] = { ...draft[this.label], ...facts, at: this.sheet.now() }; });
  }

  ask(what, fields) { return ask(`${this.sheet.address}/${what}/${this.label}`, fields); }

  edited() {
    this.remember({ text: this.text, checked: false });
    if (this.outcome) clear(this.outcome);
    this.read({ patiently: true });
    this.sheet.changed();
  }

  // Half-typed text is often unreadable, so a complaint waits longer than a reading does.
  async read({ patiently } = {}) {
    if (!this.preview) return;
    const text = this.text;
    const request = (async () => {
      await pause(patiently ? 200 : 0);
      if (latest.get(this.preview) !== request) return {};
      const reply = await this.ask('preview', { [this.label]: text });
      if (patiently && reply.html?.includes('class="unreadable"')) await pause(600);
      return reply;
    })();
    if (text.trim()) await fill(this.preview, request);
    else clear(this.preview);
    this.boxes[0].ariaInvalid = String(this.preview.querySelector('.unreadable') !== null);
  }

  // Later parts may follow from this one, so those already checked are checked again.
  check() {
    this.remember({ checked: true });
    this.read();
    const siblings = this.sheet.parts.filter(part => part.element.parentNode === this.element.parentNode);
    const later = siblings.slice(siblings.indexOf(this) + 1).filter(part => part.outcome.hasChildNodes());
    for (const part of [this, ...later]) part.mark();
  }

  async mark() {
    await fill(this.outcome, this.ask('check', new FormData(this.sheet.form)));
    this.sheet.changed();
  }

  toggle(button) {
    const [what, open] = [button.dataset.opens, button.ariaExpanded !== 'true'];
    button.ariaExpanded = String(open);
    if (this.sheet.template) this.remember({ [what]: open });
    if (open) fill(byId(`${what}-${this.label}`), this.ask(what));
    else clear(byId(`${what}-${this.label}`));
  }

  // Enter checks, or moves on. It never hands in.
  pressed(event) {
    if (event.key !== 'Enter' || event.isComposing || event.target.tagName !== 'INPUT') return;
    event.preventDefault();
    if (this.outcome) this.check();
    else this.sheet.parts[this.sheet.parts.indexOf(this) + 1]?.boxes[0].focus();
  }
}

class Sheet {
  constructor(form) {
    Object.assign(this, form.dataset, { form });

    // The server's time is taken to date from when the page was asked for, so a slow load never adds to the countdown.
    const drift = form.dataset.now ? form.dataset.now - (Date.now() - performance.now()) : 0;
    this.now = () => Date.now() + drift;
    this.parts = all('.part', form).map(element => new Part(element, this));

    // A later hand-in, perhaps from another device, outranks what was typed here, unless it left the part blank.
    this.forget((part, draft) => part.handedIn !== '' && draft.at <= Number(this.handedIn));
    const drafts = 'closed' in this ? {} : storage.read(this.draft);
    for (const part of this.parts) part.restore(drafts[part.label]);
    for (const part of this.parts) {
      part.read();
      if (part.outcome && drafts[part.label]?.checked) part.mark();
    }
    form.addEventListener('submit', event => { event.preventDefault(); this.handIn(); });
    this.changed();
    if (this.closes && byId('countdown')) this.countDown();
  }

  forget(isSpent) {
    storage.change(this.draft, drafts => {
      for (const part of this.parts) if (drafts[part.label] && isSpent(part, drafts[part.label])) delete drafts[part.label];
    });
  }

  changed() {
    if (byId('score')) this.showScore();
    if (byId('state')) this.showState();
  }

  showScore() {
    const [score, bar] = [this.parts.reduce((sum, part) => sum + part.score, 0), this.form.querySelector('progress')];
    say(byId('score'), String(bar.value = Number(score.toFixed(2))));
    if (score > bar.max - 0.005 && score > 0) storage.change('solved', solved => { solved[this.template] = true; });
  }

  showState() {
    const wanted = this.parts.filter(part => part.element.dataset.type !== 'manual');
    say(byId('answered'), `${wanted.filter(part => part.text.trim()).length} of ${wanted.length} answered`);
    const unsent = 'refused' in this || this.parts.some(part => part.text !== part.handedIn);
    say(byId('state'), !this.handedIn ? 'Not handed in' : unsent ? 'Changes not handed in' : 'Handed in');
    byId('state').className = unsent ? 'unsent' : this.handedIn ? 'sent' : '';
  }

  countDown() {
    const seconds = Math.floor((this.closes - this.now()) / 1000);
    const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    say(byId('countdown'), seconds < 0 ? 'time is up'
      : hours >= 24 ? ''
      : hours ? `${hours} h ${minutes} min left`
      : `${minutes}:${String(seconds % 60).padStart(2, '0')} left`);
    byId('countdown').classList.toggle('soon', seconds < 300);
    setTimeout(() => this.countDown(), 500);
  }

  async handIn() {
    const button = byId('hand-in');
    if (!button || button.ariaDisabled) return;
    Object.assign(button, { ariaDisabled: 'true', textContent: 'Handing in…' });
    say(byId('trouble'), '');

    // Only Tutor says "taken". Any other success, such as a network's sign-in page, is not a hand-in.
    const sent = new FormData(this.form);
    const { html, problem } = await ask(this.address, sent);
    Object.assign(button, { ariaDisabled: null, textContent: 'Hand in' });
    if (html !== 'taken') return say(byId('trouble'), problem ?? 'That did not reach the server. Check your connection.');
    this.forget((part, draft) => draft.text === sent.get(part.label));
    location.assign(`${this.address}/receipt`);
  }
}

/** Live regions speak whenever they are written to, so only a change is written. */
function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** A phone's keyboard hides the signs that mathematics needs, so they follow the box being typed in. */
function offerKeys(form) {
  const keys = make('div', { className: 'keys' });
  let box;
  for (const sign of '()^/-+=,') {
    const key = keys.appendChild(make('button', { type: 'button', textContent: sign, tabIndex: -1 }));
    key.addEventListener('mousedown', event => event.preventDefault());
    key.addEventListener('click', () => {
      box.setRangeText(sign, box.selectionStart, box.selectionEnd, 'end');
      box.dispatchEvent(new Event('input', { bubbles: true }));
      box.focus();
    });
  }
  form.addEventListener('focusin', ({ target }) => {
    if (target.type === 'text' && !target.readOnly && target !== box) (box = target).closest('.entry').after(keys);
  });
}

function browse(search) {
  const [entries, solved] = [all('.topic li'), storage.read('solved')];
  for (const entry of entries.filter(entry => solved[entry.dataset.template] === true)) {
    entry.classList.add('solved');
    entry.querySelector('.marks').textContent = '✓ Solved';
  }
  search.hidden = false;
  search.addEventListener('input', () => {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const entry of entries) {
      const text = `${entry.textContent} ${entry.dataset.words}`.toLowerCase();
      entry.hidden = !words.every(word => text.includes(word));
    }
    for (const topic of all('.topic')) topic.hidden = all('li', topic).every(entry => entry.hidden);
    say(byId('found'), words.length ? `${entries.filter(entry => !entry.hidden).length} found` : '');
  });
}

for (const time of all('time')) {
  time.textContent = new Date(time.dateTime).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'long' });
}
if (byId('search')) browse(byId('search'));
if (byId('work')) new Sheet(byId('work'));
if (byId('work') && matchMedia('(pointer: coarse)').matches) offerKeys(byId('work'));
