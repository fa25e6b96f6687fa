# The smallest whole profile in format 1. Every release must open it as it stands.
format: 1
id: EXAMPLE-154
revision: 1
maker: Example
inks: [black, white]
patterns: [black, bars-h, bars-v, white]
geometry: {columns: 152, rows: 152, pitch-x-mm: 0.18, pitch-y-mm: 0.18, outline-width-mm: 31.8, outline-height-mm: 37.3, margin-mm: 2.2}
chip: {controller: SSD1680, source-offset: 8, refresh-time: 3 s, busy-timeout: 15 s}
flaws: {min-contrast-l: 5, guard-band-mm: 0.02, spot-size: mean, dead-line-share: 0.9, review-if-narrower-fails: true}
tables:
  spots: {clause: 9/1, class: MI, allowed: 3, rows: [{size-mm: 0.2, then: ignore}, {size-mm: 0.4, then: count}]}
  lines: {clause: 9/2, class: MI, rows: [{length-mm: 0.4, width-mm: 0.1, then: ignore}]}
  cracks: {clause: 9/3, class: MA, zones: [A, B], rows: []}
display:
  picture: {clause: 9/4, class: MA}
  dead-line: {clause: 9/4, class: MA}
  circuit: {clause: 9/5, class: CR}
  panel-break: {clause: 9/3, class: MA}
uniformity-cell-mm: 2
limits:
  unevenness: {clause: 9/6, class: MA, max: 3}
  white.l: {clause: 5/1, class: MI, min: 64}
checklist: []
room: {clause: "8", temperature-c: {min: 20, max: 26}, humidity-percent: {min: 45, max: 65}, illuminance-lux: {min: 800, max: 1500}}
sampling: {level: II, major-aql: 0.4, minor-aql: 1.0}
