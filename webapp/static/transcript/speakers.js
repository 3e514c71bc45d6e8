// Gives each speaker a colour. It only ever stands beside the name, which says the same.
import { tidy } from "../kit/editing/words.js";

const COLOUR_COUNT = 8;

export class SpeakerColours {
  #places = new Map();

  /** Takes the segments as they now are. Whoever still speaks keeps their colour. */
  update(segments) {
    const names = new Set(segments.map(({ speaker }) => tidy(speaker)).filter(Boolean));
    for (const name of this.#places.keys()) if (!names.has(name)) this.#places.delete(name);
    for (const name of names) {
      if (this.#places.has(name)) continue;
      const taken = new Set(this.#places.values());
      let place = 0;
      while (taken.has(place)) place++;
      this.#places.set(name, place);
    }
  }

  /** The name of the custom property that has a speaker's colour, without its dashes. */
  of(speaker = "") {
    const place = this.#places.get(tidy(speaker));
    return place === undefined ? "muted" : `speaker-${(place % COLOUR_COUNT) + 1}`;
  }
}
