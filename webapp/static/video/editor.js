// The shot editor's state. A change is a segment; the shot that it begins runs to the next.
import { byId } from "../kit/dom.js";
import { newId, Store } from "../kit/editing/store.js";
import { Undo } from "../kit/editing/undo.js";
import { Player } from "../kit/player.js";
import { middleOf, OPENING, roomFor, shotsOf } from "./shots.js";

const SHORTEST_SECONDS = 0.02;
// Times are written to the millisecond, and a frame's own written time must find that frame.
const TOLERANCE_SECONDS = 1e-3;

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** Edits a video's changes. Fires `show` when the frame or the chosen change may be another. */
export class Editor extends EventTarget {
  /** Each frame's time, and how much it looks like a change. */
  seconds = new Float64Array();
  curve = new Uint8Array();
  frame = 0;
  /** The chosen change's id. It stays while stepping by frame, so that a change can be moved to either side. */
  activeId = null;
  player = new Player(byId("picture"));

  constructor(settings) {
    super();
    this.base = settings.base;
    this.openingId = byId("shots").dataset.opening;
    this.store = new Store(settings);
    this.undo = new Undo(this.store);
    this.player.addEventListener(
      "tick",
      () =>
        this.player.isPlaying &&
        this.goTo(this.frameAt(this.player.seconds), { seeks: false, follows: true }),
    );
  }

  get changes() {
    return this.store
      .all()
      .filter(({ labels, is_deleted }) => !is_deleted && labels.kind !== OPENING);
  }

  /** The chosen change. There is none in the first shot. */
  get active() {
    return this.changes.find(({ id }) => id === this.activeId);
  }

  /** What holds the first shot's title. It is deleted, as the store has it, until someone gives it one. */
  get opening() {
    const stored = this.store.get(this.openingId);
    return stored.is_deleted ? { ...stored, text: "", ...this.#placed(OPENING, 0, 0, []) } : stored;
  }

  get shots() {
    return this.seconds.length ? shotsOf(this.opening, this.changes, this.seconds.length) : [];
  }

  get activeShot() {
    return this.#activeAmong(this.shots);
  }

  timeOf(frame) {
    return this.seconds[frame] ?? this.seconds.at(-1) + 1 / byId("picture").dataset.frameRate;
  }

  frameAt(seconds) {
    let [low, high] = [0, this.seconds.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.seconds[middle] <= seconds + TOLERANCE_SECONDS) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  goTo(frame, { seeks = true, follows = false } = {}) {
    if (!this.seconds.length) return;
    this.frame = clamp(frame, 0, this.seconds.length - 1);
    if (follows) this.activeId = this.shots.findLast(({ from }) => from <= this.frame).change.id;
    if (seeks) {
      this.player.pause();
      // Its middle, since a player may round the edge to either side.
      this.player.seek((this.timeOf(this.frame) + this.timeOf(this.frame + 1)) / 2);
    }
    this.dispatchEvent(new Event("show"));
  }

  /** Chooses a change and goes to it. Without an id, it goes to the first shot. */
  focus(id) {
    this.activeId = id ?? null;
    this.goTo(this.active ? middleOf(this.active.labels) : 0);
  }

  step(shotCount) {
    const { shots } = this;
    const shot = shots[shots.indexOf(this.#activeAmong(shots)) + shotCount];
    if (shot) this.focus(shot.change.id);
  }

  playShot() {
    const shot = this.activeShot;
    // It stops a frame early, or it would run into the next shot and choose that.
    if (shot)
      this.player.play({
        start: this.timeOf(shot.from) + 2e-3,
        end: this.timeOf(Math.max(shot.to - 2, shot.from)),
      });
  }

  add() {
    const existing = this.changes.find(
      ({ labels }) => labels.start_frame <= this.frame && this.frame <= labels.end_frame,
    );
    if (existing || !this.frame) return this.focus(existing?.id);
    const id = newId();
    this.undo.change([
      { id, is_deleted: false, ...this.#placed("cut", this.frame, this.frame, ["person"]) },
    ]);
    this.focus(id);
  }

  roomFor(change) {
    return roomFor(change, this.changes, this.seconds.length);
  }

  /** Gives a change another kind or other frames. It stops at its neighbours, and a cut that is given two frames becomes a dissolve. */
  reshape(id, changed, gesture) {
    const change = this.store.get(id);
    const { first, last } = this.roomFor(change);
    const wanted = { ...change.labels, ...changed };
    const start = clamp(wanted.start_frame, first, last);
    // On frame 0 alone, it would leave no first shot.
    const end = clamp(Math.max(wanted.end_frame, 1), first, last);
    const isCut =
      wanted.kind === "cut" &&
      (changed.kind || wanted.start_frame === wanted.end_frame || start === end);
    const middle = middleOf({ start_frame: start, end_frame: end });
    const [kind, from, to] = isCut
      ? ["cut", middle, middle]
      : [wanted.kind === "cut" ? "dissolve" : wanted.kind, start, end];
    const { labels } = change;
    if (kind === labels.kind && from === labels.start_frame && to === labels.end_frame) return;
    this.undo.change([{ id, ...this.#placed(kind, from, to, labels.found_by) }], gesture);
  }

  /** Puts the chosen change's `start` or `end` on the present frame. A cut moves whole when it is told where it starts. */
  setEdge(edge) {
    const { id, labels } = this.active;
    const { frame } = this;
    if (edge === "end")
      this.reshape(id, { start_frame: Math.min(labels.start_frame, frame), end_frame: frame });
    else
      this.reshape(id, {
        start_frame: frame,
        end_frame: labels.kind === "cut" ? frame : Math.max(labels.end_frame, frame),
      });
  }

  retitle(id, text) {
    const isNew = id === this.openingId && this.store.get(id).is_deleted;
    this.undo.change(
      [{ id, text, ...(isNew && { is_deleted: false, ...this.#placed(OPENING, 0, 0, []) }) }],
      `title ${id}`,
    );
  }

  remove() {
    this.undo.change([{ id: this.activeId, is_deleted: true }]);
    this.goTo(this.frame, { follows: true });
  }

  #activeAmong(shots) {
    return shots.find(({ change }) => change.id === this.activeId) ?? shots[0];
  }

  #placed(kind, start_frame, end_frame, found_by) {
    const start = Math.max(this.timeOf(start_frame), 0);
    const end = Math.max(this.timeOf(end_frame), start + SHORTEST_SECONDS);
    return { start, end, labels: { kind, start_frame, end_frame, found_by }, status: "corrected" };
  }
}
