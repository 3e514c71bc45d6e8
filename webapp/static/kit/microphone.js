// The microphone, at the device's own rate: Firefox refuses any other, and the server resamples.

export class MicrophoneError extends Error {
  /** `reason` is "insecure", "refused" or "missing". */
  constructor(reason) {
    super(reason);
    this.reason = reason;
  }
}

/** Calls `onFrame({pcm, rms})` until the function that it returns is called, or `onLost()`. */
export async function openMicrophone(context, { onFrame, onLost, isRaw = false }) {
  if (!navigator.mediaDevices || !context.audioWorklet) throw new MicrophoneError("insecure");
  await context.audioWorklet.addModule(new URL("./capture-worklet.js", import.meta.url));
  const audio = { echoCancellation: !isRaw, noiseSuppression: !isRaw, autoGainControl: !isRaw };
  const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch((error) => {
    throw new MicrophoneError(/NotAllowed|Security/.test(error.name) ? "refused" : "missing");
  });
  const [track] = stream.getAudioTracks();
  if (context.state === "closed") {
    track.stop();
    return () => {};
  }
  const source = context.createMediaStreamSource(stream);
  const capture = new AudioWorkletNode(context, "capture", {
    channelCount: 1,
    channelCountMode: "explicit",
  });
  capture.port.onmessage = ({ data }) => onFrame(data);
  track.onended = onLost;
  // The node's output is silence, but Safari runs only nodes that lead somewhere.
  source.connect(capture).connect(context.destination);
  // Safari suspends the context while it asks for permission.
  context.resume();
  return () => {
    capture.port.onmessage = null;
    capture.disconnect();
    source.disconnect();
    track.stop();
  };
}
