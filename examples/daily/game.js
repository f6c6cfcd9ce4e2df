// A daily puzzle: everyone gets the same board on the same date, and the week runs from easy to expert.
// Bundle it beside index.html, and open that: npx esbuild game.js --bundle --outfile=bundle.js
/* global document, location */
import { applyMove, check, generate, hint, pairs, renderSvg, review } from 'hashi-bnc';

const WEEK = [
  { side: 13, difficulty: 'expert' }, // Sunday
  { side: 7, difficulty: 'easy' },
  { side: 9, difficulty: 'easy' },
  { side: 9, difficulty: 'medium' },
  { side: 11, difficulty: 'medium' },
  { side: 11, difficulty: 'hard' },
  { side: 13, difficulty: 'hard' },
];
const DAY_MS = 86_400_000;
const ADVICE =
  'Click between two islands to add a bridge, or right-click to cross the pair out. Or use Tab, Enter and X.';

const byId = (id) => document.getElementById(id);

// The date is today's in UTC, unless the address asks for another, as in index.html?date=2026-03-01.
const asked = Date.parse(new URLSearchParams(location.search).get('date'));
const day = Math.floor((asked >= 0 ? asked : Date.now()) / DAY_MS);
const date = new Date(day * DAY_MS);
const { side, difficulty } = WEEK[date.getUTCDay()];
const { puzzle } = generate({ rows: side, cols: side, difficulty, seed: day });
const allPairs = pairs(puzzle);

// Bridges are plain data, so the history is a list of lists of them, and they can be stored as they are.
const storageKey = `hashi ${JSON.stringify(puzzle.islands)}`;
const moves = [JSON.parse(localStorage.getItem(storageKey) ?? '[]')];
let hinted;

/** Draws the position. A remark is what `hint` or `check` says of it. */
function show(remark) {
  const bridges = moves.at(-1);
  const { solved, problems } = review(puzzle, bridges);
  const shown = remark ?? problems.find(({ unfinished }) => !unfinished);
  const focused = document.activeElement.dataset.pair;
  hinted = remark?.status === 'move' ? remark.bridges : undefined;
  byId('board').innerHTML = renderSvg(puzzle, {
    bridges,
    highlight: shown,
    clickable: !solved,
    coordinates: true,
  });
  document.querySelector(`[data-pair="${focused}"][tabindex]`)?.focus();
  byId('message').textContent = solved ? 'Solved! Come back tomorrow.' : (shown?.message ?? ADVICE);
  byId('undo').disabled = moves.length === 1;
  byId('accept').disabled = !hinted;
  localStorage.setItem(storageKey, JSON.stringify(bridges));
}

function play(move) {
  moves.push(applyMove(puzzle, moves.at(-1), move));
  show();
}

/** The pair under the pointer or with the focus, if there is one. */
function pairAt(event) {
  return allPairs[event.target.dataset.pair];
}

/** Crosses a pair out, or takes its cross away. */
function cross(pair) {
  const ends = ({ from, to }) => JSON.stringify([from, to]);
  const isCrossedOut = moves.at(-1).some((mark) => mark.count === 0 && ends(mark) === ends(pair));
  play({ ...pair, count: isCrossedOut ? null : 0 });
}

function handle(event, act) {
  const pair = pairAt(event);
  if (!pair || !act) return;
  event.preventDefault();
  act(pair);
}

byId('board').onclick = (event) => handle(event, play);
byId('board').oncontextmenu = (event) => handle(event, cross);
byId('board').onkeydown = (event) => handle(event, { Enter: play, ' ': play, x: cross }[event.key]);
byId('undo').onclick = () => {
  moves.pop();
  show();
};
byId('check').onclick = () => show(check(puzzle, moves.at(-1)));
byId('hint').onclick = () => show(hint(puzzle, moves.at(-1)));
byId('accept').onclick = () => play(hinted);

byId('about').textContent = `${date.toISOString().slice(0, 10)} · ${side}×${side} · ${difficulty}`;
show();
