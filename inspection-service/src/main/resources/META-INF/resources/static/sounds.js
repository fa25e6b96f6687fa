// A tune for each verdict, so that it can be told without looking.

/** Hertz and seconds. */
const TUNES = {
  pass: {wave: 'sine', notes: [[880, 0.1], [1320, 0.18]]},
  fail: {wave: 'sawtooth', notes: [[196, 0.7]]},
  review: {wave: 'triangle', notes: [[660, 0.18], [660, 0.18]]},
  error: {wave: 'square', notes: [[520, 0.12], [390, 0.12], [260, 0.24]]},
  refused: {wave: 'square', notes: [[240, 0.07], [240, 0.07], [240, 0.07]]},
  question: {wave: 'triangle', notes: [[520, 0.08], [700, 0.08]]},
};
const GAP_SECONDS = 0.04;
const BETWEEN_TUNES_SECONDS = 0.25;
const VOLUME = 0.3;

let audio;
let freeAt = 0;

export function isSoundOn() {
  return localStorage.getItem('sound') !== 'off';
}

export function setSound(on) {
  localStorage.setItem('sound', on ? 'on' : 'off');
}

/** Tunes follow one another. A browser plays nothing before the first key or tap, and a tune must not come late. */
export function play(name) {
  if (!isSoundOn() || navigator.userActivation?.hasBeenActive === false) {
    return;
  }
  audio ??= new AudioContext();
  audio.resume();
  let at = Math.max(audio.currentTime, freeAt);
  for (const [frequency, seconds] of TUNES[name].notes) {
    const tone = new OscillatorNode(audio, {type: TUNES[name].wave, frequency});
    const level = new GainNode(audio, {gain: VOLUME});
    level.gain.setTargetAtTime(0, at + seconds - 0.02, 0.006);
    tone.connect(level).connect(audio.destination);
    tone.start(at);
    tone.stop(at + seconds);
    at += seconds + GAP_SECONDS;
  }
  freeAt = at + BETWEEN_TUNES_SECONDS;
}
