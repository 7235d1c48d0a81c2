// Switches the tabs, and draws the states from their data. Names only ever become text nodes.
"use strict";

/** How many states are drawn at a time, and how many links of a list before it is folded. */
const SCREENFUL = 40;

/**
 * @typedef {object} State
 * @property {[number, number][]} kernel Rules, each with its dot.
 * @property {number[]} moves A symbol, its target, the next symbol, and so on.
 * @property {[number, number][]} reductions Rules, each with the set of tokens that it won.
 * @property {?number} default The rule for all other tokens.
 * @property {number[]} errors The tokens that %nonassoc forbids.
 * @property {[number, number[]][]} conflicts Tokens, each with the rules that compete for it.
 * @property {number[]} reports
 */

/** @type {(id: string) => HTMLElement} */
const byId = (id) => document.getElementById(id);

/** @type {(tag: string, properties: object, ...children: (Node | string)[]) => HTMLElement} */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @type {(target: string, text: string) => HTMLElement} */
const link = (target, text) => element("a", { href: `#${target}` }, text);

/** @type {(summary: string, content: () => Node) => HTMLElement} */
function folded(summary, content) {
  const details = element("details", {}, element("summary", {}, summary));
  details.addEventListener("toggle", () => details.append(content()), { once: true });
  return details;
}

/** @type {<T>(things: T[], draw: (thing: T) => Node | string) => HTMLElement} */
function list(things, draw) {
  const all = () => element("div", { className: "links" }, ...things.flatMap((it) => [draw(it), " "]));
  return things.length > SCREENFUL ? folded(`${things.length} in all`, all) : all();
}

class States {
  constructor() {
    /** @type {{terminals: number, names: string[], rules: [number, number[]][], sets: number[][], states: State[]}} */
    this.data = JSON.parse(byId("data").textContent);
    /** @type {number[][]} */
    this.sources = this.data.states.map(() => []);
    this.data.states.forEach(({ moves }, source) => {
      for (let index = 1; index < moves.length; index += 2) this.sources[moves[index]].push(source);
    });
    /** @type {string[]} What a search looks through. */
    this.texts = this.data.states.map(({ kernel }) =>
      kernel.map(([rule, dot]) => `${this.item(rule, dot)}\n${this.item(rule)}`).join("\n").toLowerCase());
    /** @type {number[]} The states that match and are not drawn yet. */
    this.waiting = [];
    byId("query").addEventListener("input", () => this.search());
    byId("contested").addEventListener("input", () => this.search());
    byId("more").addEventListener("click", () => this.drawMore());
  }

  /** @param {number} rule @param {number} [dot] @returns {string} */
  item(rule, dot) {
    const [left, right] = this.data.rules[rule];
    const words = right.map((symbol) => this.data.names[symbol]);
    if (dot !== undefined) words.splice(dot, 0, "•");
    return `${this.data.names[left]} → ${words.join(" ") || "ε"}`;
  }

  search() {
    const query = byId("query").value.trim().toLowerCase().replace(/\s+/g, " ").replace(/(^| )\.( |$)/, "$1•$2");
    const { states } = this.data;
    const matches = (id) => (/^\d+$/.test(query) ? id === Number(query) : this.texts[id].includes(query));
    const isWanted = (id) => matches(id) && (!byId("contested").checked || states[id].conflicts.length > 0);
    this.waiting = [...states.keys()].filter(isWanted);
    byId("found").textContent = `${this.waiting.length} of ${states.length} states`;
    byId("list").replaceChildren();
    this.drawMore();
  }

  drawMore() {
    byId("list").append(...this.waiting.splice(0, SCREENFUL).map((id) => this.draw(id)));
    byId("more").hidden = this.waiting.length === 0;
  }

  /** @param {number} id @returns {HTMLElement} */
  draw(id) {
    const { terminals, names, rules, sets, states } = this.data;
    const state = states[id];
    const moves = state.moves.flatMap((symbol, index) => (index % 2 ? [] : [[symbol, state.moves[index + 1]]]));
    const gotos = moves.filter(([symbol]) => symbol >= terminals);
    const items = (all) => element("div", { className: "items" },
      ...all.map(([rule, dot]) => element("div", {}, this.item(rule, dot))));
    const predicted = () => {
      const lefts = new Set(gotos.map(([symbol]) => symbol));
      return items([...rules.keys()].filter((rule) => lefts.has(rules[rule][0])).map((rule) => [rule, 0]));
    };
    const table = element("table", {});
    const row = (heading, things, draw) => {
      if (things.length === 0) return;
      table.append(element("tr", {}, element("th", {}, heading), element("td", {}, list(things, draw))));
    };
    const move = ([symbol, target]) => link(`state-${target}`, `${names[symbol]} → ${target}`);
    const token = (symbol) => names[symbol];
    const rivals = ([symbol, competing]) => element("div", {},
      `on ${names[symbol]}: `, moves.some(([on]) => on === symbol) ? "shift, or " : "",
      competing.map((rule) => `reduce by ${rule}`).join(", or "));
    row("conflicts", state.conflicts, rivals);
    row("explained in", state.reports, (number) => link(`conflict-${number}`, `report ${number}`));
    row("shift", moves.filter(([symbol]) => symbol < terminals), move);
    for (const [rule, set] of state.reductions) {
      const tokens = sets[set].map(token).concat(rule === state.default ? ["(default)"] : []);
      row(link(`rule-${rule}`, rule === 0 ? "accept" : `reduce by ${rule}`), tokens, (text) => text);
    }
    row("error", state.errors, token);
    row("go to", gotos, move);
    row("reached from", this.sources[id], (source) => link(`state-${source}`, String(source)));
    return element("article", { id: `state-${id}`, className: state.conflicts.length ? "contested" : "" },
      element("h2", {}, `State ${id}`), items(state.kernel),
      gotos.length ? folded("closure", predicted) : "", table);
  }
}

/** @type {?States} Read when the tab is first opened. */
let states = null;

/** Goes to the state or the rule that a cell of the LR table names. @param {MouseEvent} click */
function followAction({ target }) {
  const action = /^([sr]?)(\d+)/.exec(target.closest("td")?.textContent ?? "");
  if (action) location.hash = `${action[1] === "r" ? "rule" : "state"}-${action[2]}`;
}

/** Opens the tab that holds the target of the address. */
function follow() {
  const id = location.hash.slice(1);
  const number = /^state-(\d+)$/.exec(id)?.[1];
  const first = byId("conflict-1") ? "conflicts" : "grammar";
  const tab = byId(number ? "states" : id)?.closest("section") ?? byId(first);
  for (const section of document.querySelectorAll("section")) section.classList.toggle("open", section === tab);
  for (const it of document.querySelectorAll("nav a")) it.ariaCurrent = it.hash === `#${tab.id}` ? "page" : null;
  if (tab.id === "states") {
    states ??= new States();
    byId("query").value = number ?? "";
    if (number) byId("contested").checked = false;
    states.search();
  }
  (tab.id === "states" ? tab : byId(id))?.scrollIntoView();
}

if (byId("states")) byId("table").addEventListener("click", followAction);
addEventListener("hashchange", follow);
follow();
