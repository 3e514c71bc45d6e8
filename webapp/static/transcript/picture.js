// A video's picture, which is mute and follows the editor's sound.
import { byId } from "../kit/dom.js";

// Seeking stutters, so a playing picture may stray a little.
const PLAYING_DRIFT_SECONDS = 0.2;
const PAUSED_DRIFT_SECONDS = 0.01;

export function bindPicture({ player }) {
  const picture = byId("picture");
  if (!picture) return;

  function follow() {
    if (picture.seeking || !picture.readyState) return;
    const seconds = Math.min(
      Math.max(player.seconds + Number(picture.dataset.soundStart), 0),
      picture.duration,
    );
    const shouldPlay = player.isPlaying && seconds < picture.duration;
    if (
      Math.abs(picture.currentTime - seconds) >
      (shouldPlay ? PLAYING_DRIFT_SECONDS : PAUSED_DRIFT_SECONDS)
    )
      picture.currentTime = seconds;
    picture.playbackRate = Number(byId("speed").value);
    if (!shouldPlay) picture.pause();
    else if (picture.paused && !picture.ended) picture.play().catch(() => {});
  }

  player.addEventListener("tick", follow);
  picture.onseeked = follow;
  picture.onloadedmetadata = () => {
    picture.hidden = false;
    follow();
  };
  // A video that browsers cannot play is not there until a worker has converted it.
  document.body.addEventListener("jobs-changed", () => picture.error && picture.load());
  picture.src = picture.dataset.source;
}
