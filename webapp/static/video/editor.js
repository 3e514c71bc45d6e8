// The shot editor's state. A change is a segment; the shot that it begins runs to the next.
import { byId } from "../kit/dom.js";
import { Store, newId } from "../kit/editing/store.js";
import { Undo } from "../kit/editing/undo.js";
import { Player } from "../kit/player.js";

const SHORTEST_SECONDS = 0.02;

export const middleOf = ({ labels }) => Math.floor((labels.start_frame + labels.end_frame + 1) / 2);

/** Fires `show` when the frame or the chosen change may be another. */
export class Editor extends EventTarget {
  /** Each frame's time, and how much it looks like a change. */
  seconds = new Float64Array();
  curve = new Uint8Array();
  frame = 0;
  /** It stays while stepping by frame, so that a change can be moved to either side. */
  activeId = null;
  player = new Player(byId("picture"));

  constructor({ user, document: documentId, base, segments }) {
    super();
    this.base = base;
    this.store = new Store(`${user}:${documentId}`, { segments, save: `${base}edits/` });
    this.undo = new Undo(this.store);
    this.player.addEventListener("tick", () => this.player.isPlaying && this.goTo(this.frameAt(this.player.seconds), { seeks: false, follows: true }));
  }

  get active() {
    return this.store.all().find(({ id }) => id === this.activeId);
  }

  /** Each is `{change, from, to}`, with `to` the frame after its last. The first has no change. */
  get shots() {
    const changes = this.seconds.length ? [null, ...this.store.all()] : [];
    const starts = [...changes.map((change) => (change ? middleOf(change) : 0)), this.seconds.length];
    return changes.map((change, index) => ({ change, from: starts[index], to: starts[index + 1] }));
  }

  timeOf(frame) {
    return this.seconds[frame] ?? this.seconds.at(-1) + 1 / byId("picture").dataset.frameRate;
  }

  frameAt(seconds) {
    let [low, high] = [0, this.seconds.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      this.seconds[middle] <= seconds + 1e-3 ? (low = middle) : (high = middle - 1);
    }
    return low;
  }

  goTo(frame, { seeks = true, follows = false } = {}) {
    if (!this.seconds.length) return;
    this.frame = Math.min(Math.max(frame, 0), this.seconds.length - 1);
    if (follows) this.activeId = this.store.all().findLast(({ labels }) => labels.start_frame <= this.frame)?.id ?? null;
    if (seeks) {
      this.player.pause();
      // Its middle, since a player may round the edge to either side.
      this.player.seek((this.timeOf(this.frame) + this.timeOf(this.frame + 1)) / 2);
    }
    this.dispatchEvent(new Event("show"));
  }

  /** Without an id, the first shot. */
  focus(id) {
    this.activeId = id ?? null;
    this.goTo(this.active ? middleOf(this.active) : 0);
  }

  step(shotCount) {
    const { shots } = this;
    const shot = shots[shots.findIndex(({ change }) => change?.id === this.active?.id) + shotCount];
    if (shot) this.focus(shot.change?.id);
  }

  playShot() {
    const shot = this.shots.find(({ change }) => change?.id === this.active?.id);
    // It stops a frame early, or it would run into the next shot and choose that.
    if (shot) this.player.play({ start: this.timeOf(shot.from) + 2e-3, end: this.timeOf(Math.max(shot.to - 2, shot.from)) });
  }

  add() {
    const existing = this.store.all().find(({ labels }) => labels.start_frame <= this.frame && this.frame <= labels.end_frame);
    if (existing || !this.frame) return this.focus(existing?.id);
    const id = newId();
    this.undo.change([{ id, is_deleted: false, ...this.#placed("cut", this.frame, this.frame, ["person"]) }]);
    this.focus(id);
  }

  /** A cut has one frame, so one that is given two becomes a dissolve. */
  reshape({ id, labels }, changed, gesture) {
    const { kind, start_frame: start, end_frame: end, found_by: finders } = { ...labels, ...changed };
    const isCut = changed.kind ? kind === "cut" : kind === "cut" && start === end;
    const cutFrame = Math.max(middleOf({ labels: { start_frame: start, end_frame: end } }), 1);
    const fields = isCut ? this.#placed("cut", cutFrame, cutFrame, finders) : this.#placed(kind === "cut" ? "dissolve" : kind, start, end, finders);
    this.undo.change([{ id, ...fields }], gesture);
  }

  /** A cut moves whole when it is told where it starts. */
  setEdge(edge) {
    const { labels } = this.active;
    const { frame } = this;
    if (edge === "end") this.reshape(this.active, { start_frame: Math.min(labels.start_frame, frame), end_frame: frame });
    else this.reshape(this.active, { start_frame: frame, end_frame: labels.kind === "cut" ? frame : Math.max(labels.end_frame, frame) });
  }

  remove() {
    this.undo.change([{ id: this.activeId, is_deleted: true }]);
    this.goTo(this.frame, { follows: true });
  }

  #placed(kind, start_frame, end_frame, found_by) {
    const start = Math.max(this.timeOf(start_frame), 0);
    const end = Math.max(this.timeOf(end_frame), start + SHORTEST_SECONDS);
    return { start, end, labels: { kind, start_frame, end_frame, found_by }, status: "corrected" };
  }
}
