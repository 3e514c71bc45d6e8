// The editor's state, and what a person can do to the segment that they are in.
import { byId } from "../kit/dom.js";
import { showTrouble } from "../kit/editing/shell.js";
import { newId, Store } from "../kit/editing/store.js";
import { Undo } from "../kit/editing/undo.js";
import { isUnread, tidy, wordAt, wordsOf } from "../kit/editing/words.js";
import { Player } from "../kit/player.js";
import { Rows } from "./rows.js";
import { Waveform } from "./waveform.js";

export const MIN_SECONDS = 0.05;
const WORD_MARGIN_SECONDS = 0.05;

export class Editor extends EventTarget {
  activeId = null;
  /** A segment as it is being dragged. */
  preview = null;
  player = new Player();

  constructor(settings) {
    super();
    this.base = settings.base;
    this.store = new Store(settings);
    this.undo = new Undo(this.store);
    this.rows = new Rows(byId("segments"), this.store);
    this.waveform = new Waveform(byId("waveform"), byId("overview"), () => ({
      segments: this.preview
        ? [...this.store.all().filter(({ id }) => id !== this.preview.id), this.preview]
        : this.store.all(),
      activeId: this.preview ? this.preview.id : this.activeId,
      playhead: this.player.seconds,
      speakerColours: this.rows.colours,
    }));
  }

  get box() {
    return this.rows.box(this.activeId);
  }

  get active() {
    return this.box && { ...this.store.get(this.activeId), text: this.box.value };
  }

  get word() {
    return this.active && wordAt(this.active, this.box.selectionStart);
  }

  neighbour(step) {
    const segments = this.store.all();
    return segments[segments.findIndex(({ id }) => id === this.activeId) + step];
  }

  activate(id) {
    this.activeId = id;
    this.dispatchEvent(new Event("activate"));
  }

  focus(id, from = 0, to = from) {
    const box = this.rows.box(id);
    box?.focus({ preventScroll: true });
    box?.setSelectionRange(from, to);
    this.activate(id);
    this.rows.row(id)?.scrollIntoView({ block: "nearest" });
  }

  focusAt(segment, seconds) {
    this.focus(
      segment.id,
      wordsOf(segment).find(({ end }) => end > seconds)?.from ?? segment.text.length,
    );
  }

  visit(segment) {
    if (!segment) return;
    this.focus(segment.id);
    this.playSegment();
  }

  playSegment(from) {
    const { start, end } = this.active;
    this.player.play({ start, end, canLoop: true }, from ?? start);
  }

  playWord(word = this.word) {
    if (word)
      this.player.play({
        start: word.start - WORD_MARGIN_SECONDS,
        end: word.end + WORD_MARGIN_SECONDS,
      });
  }

  retype(text, gesture) {
    this.undo.change([{ id: this.activeId, text, status: "corrected" }], gesture);
  }

  takeAlternative(index) {
    const { word, active } = this;
    const other = word?.alternatives[index];
    if (!other) return;
    this.retype(active.text.slice(0, word.from) + other + active.text.slice(word.to));
    this.focus(active.id, word.from + other.length);
  }

  nextDoubt() {
    const segments = this.store.all();
    const here = Math.max(
      segments.findIndex(({ id }) => id === this.activeId),
      0,
    );
    const cursor = this.box?.selectionEnd ?? 0;
    for (const segment of segments.slice(here)) {
      const isHere = segment.id === this.activeId;
      if (!isHere && isUnread(segment)) return this.visit(segment);
      const isOpen = isHere || segment.status === "pending";
      const word =
        isOpen &&
        wordsOf(isHere ? this.active : segment).find(
          (w) => w.isDoubtful && (!isHere || w.from >= cursor),
        );
      if (word) {
        this.focus(segment.id, word.from, word.to);
        return this.playWord(word);
      }
    }
  }

  add(start, end, fields = {}, alongWith = []) {
    const id = newId();
    this.undo.change([...alongWith, { id, start, end, is_deleted: false, ...fields }]);
    this.focus(id);
  }

  /** Splits the segment at the cursor, in the pause between the words on either side of it. */
  split() {
    const { id, start, end, text, speaker, language, status } = this.active;
    const words = wordsOf(this.active);
    const index = words.findIndex(({ to }) => to > this.box.selectionStart);
    if (this.active.is_deleted || index < 1 || end - start < 2 * MIN_SECONDS) return;
    const pause = (words[index - 1].end + words[index].start) / 2;
    const cut = Math.min(Math.max(pause, start + MIN_SECONDS), end - MIN_SECONDS);
    const first = { id, end: cut, text: text.slice(0, words[index - 1].to) };
    const second = {
      speaker,
      language,
      text: text.slice(words[index].from),
      status: status === "pending" ? status : "corrected",
    };
    this.add(cut, end, second, [first]);
  }

  merge(first, second) {
    if (!first || !second || first.is_deleted || second.is_deleted) return;
    const text = `${first.text.trim()} ${second.text.trim()}`.trim();
    const status = [first.status, second.status].includes("pending") ? "pending" : "corrected";
    this.undo.change([
      { id: first.id, end: Math.max(first.end, second.end), text, status },
      { id: second.id, is_deleted: true },
    ]);
    this.focus(first.id, first.text.trim().length);
  }

  remove() {
    const next = this.neighbour(1) ?? this.neighbour(-1);
    this.undo.change([{ id: this.activeId, is_deleted: true }]);
    this.focus(next?.id);
  }

  /** Gives all of a speaker's segments another name. Approvals hold, since they are of the words and times. */
  renameSpeaker(oldName, newName) {
    const spoken = this.store
      .all()
      .filter(({ speaker, is_deleted }) => !is_deleted && tidy(speaker) === tidy(oldName));
    this.undo.change(spoken.map(({ id }) => ({ id, speaker: newName })));
  }

  /** Says which language the segment is in. Words that nobody has corrected are recognised again in it. */
  async setLanguage(language) {
    const { id, status } = this.active;
    this.undo.change([{ id, language }]);
    this.focus(id);
    if (status === "pending") await this.redecode();
  }

  nudge(edge, seconds) {
    const { id, start, end } = this.active;
    const [lowest, highest] =
      edge === "start"
        ? [0, end - MIN_SECONDS]
        : [start + MIN_SECONDS, Math.max(this.waveform.duration, end)];
    const moved = Math.max(Math.min(this.active[edge] + seconds, highest), lowest);
    this.undo.change([{ id, [edge]: moved }], `${edge} ${id}`);
    this.player.play(
      edge === "start" ? { start: moved, end: moved + 0.5 } : { start: moved - 0.5, end: moved },
    );
  }

  /** Has the server recognise the segment again. The words up to the cursor stay, and so do any typed ones after it. */
  async redecode() {
    const { id } = this.active;
    const box = this.box;
    const kept = wordsOf(this.active).filter(({ from }) => from < box.selectionEnd).length;
    box.ariaBusy = "true";
    const answer = await this.undo.ask(id, `${this.base}segments/${id}/redecode/`, { kept });
    box.ariaBusy = null;
    const error = (answer ?? this.store.failure)?.error;
    if (error && this.rows.row(id) && !this.store.troubles.has(id))
      showTrouble(this.rows.row(id), { error });
  }
}
