# Waveshare WAVESHARE-2.13-V1. A clause is the datasheet's section, then "/" and its item.
# "ours" marks a reading where the sheet is silent or unclear. To change a value, copy this file
# to the plant's profile folder and raise its revision.
format: 2
id: WAVESHARE-2.13-V1
revision: 100
built-in-revision: 100  # the built-in revision that a copy was made from; leave it as it is
maker: Waveshare
inks: [black, white]
patterns: [black, checker, bars-h, bars-v, white]  # dropping checker saves a refresh, and leaves shorts unchecked

geometry:
  columns: 122
  rows: 250
  pitch-x-mm: 0.1942
  pitch-y-mm: 0.1942
  outline-width-mm: 29.2
  outline-height-mm: 59.2
  margin-mm: 2.754  # ours: equal on both long sides and at the end away from the flex cable

chip:
  controller: IL3895
  source-offset: 0
  refresh-time: 3.9 s  # ours: a full refresh; the sheet prints 680 ms
  busy-timeout: 15 s  # ours

settle-time: 0.5 s  # ours: from the end of a refresh to its photo

flaws:
  min-contrast-l: 5  # ours
  min-contrast-e: 10  # ours
  guard-band-mm: 0.02  # ours
  spot-size: mean  # D = (L + W) / 2
  line-as-spot-mm: 0.5
  hairline-mm: 0.1  # ours: too thin for a pixel fault
  dead-line-share: 0.9  # ours
  review-if-narrower-fails: true  # ours
  review-if-shorter-fails: true  # ours

# A flaw takes the first row that it fits, and fails if it fits none.
tables:
  # The sheet assigns no classes; all are ours.
  spots:
    clause: 20/1
    class: MI
    allowed: 3
    rows:
      - {size-mm: 0.2, then: ignore}
      - {size-mm: 0.4, then: count}
  lines:  # ours: any line is a display error
    clause: 20/5
    class: MI
    rows: []
  hairlines:
    clause: 20/7
    class: MI
    allowed: 2
    rows:
      - {length-mm: 2, width-mm: 0.05, then: ignore}
      - {length-mm: 4, width-mm: 0.05, then: review}  # ours: between the sheet's rows
      - {length-mm: 4, width-mm: 0.1, then: count}
  film-scratches:  # what the side light shows to be cut into the protector
    clause: 20/7
    class: MI
    zones: [A, B]
    allowed: 2
    rows:
      - {length-mm: 2, width-mm: 0.05, then: ignore}
      - {length-mm: 4, width-mm: 0.05, then: review}  # ours: between the sheet's rows
      - {length-mm: 4, width-mm: 0.1, then: count}
  border-spots:  # ours: the sheet does not list Zone B
    clause: 20/Part-B
    class: MI
    rows:
      - {length-mm: 1, then: ignore}  # ours
      - {then: review}
  border-lines:  # ours
    clause: 20/Part-B
    class: MI
    rows:
      - {length-mm: 1, then: ignore}  # ours
      - {then: review}
  cracks:  # ours: the sheet does not list cracks
    clause: 20/remark 1
    class: MA
    zones: [A, B]
    rows: []
  edge-bulges:  # ours: the sheet does not list them, so one beyond the other makers' size goes to review
    clause: 20/remark 2
    class: MI
    zones: [A, B]
    rows:
      - {length-mm: 3, width-mm: 0.3, then: ignore}
      - {then: review}
  bubbles:
    clause: 20/8
    class: MI
    zones: [A]
    allowed: 2
    rows:
      - {size-mm: 0.2, then: ignore}
      - {size-mm: 0.35, exclusive: true, then: count}
      - {size-mm: 0.35, then: review}  # ours: between the sheet's rows
  removable-dirt:  # ours: what wipes off is no flaw of the module
    clause: 20/7
    class: MI
    zones: [A, B]
    rows:
      - {then: ignore}

display:
  picture: {clause: 20/5, class: MA}
  dead-line: {clause: 20/5, class: MA}
  circuit: {clause: 20/4, class: MA}
  panel-break: {clause: 9/panel break, class: MA}

exterior:
  outline: {clause: 5/note 5, class: MI, tolerance-mm: 0.2, guard-mm: 0.06}  # the class and the guard are ours
  flex-cable: {clause: unlisted, class: MA, review: true}  # ours: the sheet has no row for it
  pull-tab: {clause: unlisted, class: MI, review: true}  # ours: likewise

uniformity-cell-mm: 2  # ours

# The classes of the optical and supply limits are ours, and so are every guard and review band.
limits:
  unevenness: {clause: 20/5, class: MA, max: 3, review-band: 1.5}  # ours: the sheet gives no number
  unevenness.ab: {clause: 20/5, class: MA, review-over: 6}  # ours
  reflectance: {clause: 16.1/R, class: MI, min: 30, guard: 0.35}
  contrast: {clause: 16.1/CR, class: MI, min: 7}
  black.ghosting: {clause: 20/5, class: MI, review-over: 3}  # ours: the sheet gives no number
  white.ghosting: {clause: 20/5, class: MI, review-over: 3}  # ours: the sheet gives no number
  supply.mean-mw: {clause: 13.3/update, class: MI, max: 40}

drift: {clause: 16.4/bi-stability, class: MI, after: 24 h, measure: delta-l, max: 3}

checklist:
  - id: warp
    clause: 20/6
    class: MI
    topic: {en: Warp, zh: 翘曲}
    wording:
      en: The module warps by less than 0.5 mm.
      zh: 模组翘曲小于 0.5 mm。
  - id: bubbles
    clause: 20/8
    class: MI
    topic: {en: Bubbles, zh: 气泡}
    wording:
      en: Zone A has at most 2 bubbles over 0.2 mm under the protective sheet, each under 0.35 mm.
      zh: A区保护层下大于 0.2 mm 的气泡不超过 2 个，且均小于 0.35 mm。
  - id: packing
    clause: 20/9
    class: MI
    topic: {en: Packing, zh: 包装}
    wording:
      en: The packing is clean, whole and labelled.
      zh: 包装清洁、无破损、标识齐全。
  - id: outline
    clause: 20/remark 2
    class: MI
    topic: {en: Outline, zh: 外形尺寸}
    wording:
      en: No flaw makes the module larger than its outline.
      zh: 外观缺陷未导致外形尺寸超差。

room:
  clause: 20/environment
  temperature-c: {min: 19, max: 25}
  humidity-percent: {min: 40, max: 55}
  illuminance-lux: {min: 700, max: 1000}

sampling:  # ours: the sheet names no plan
  level: II
  major-aql: 0.4
  minor-aql: 1.0

reliability:
  pattern-interval: 150 s  # ours
  recovery: 2 h  # ours
  tests:
    - id: high-temperature-operation
      clause: 18/1
      kind: operation
      duration: 240 h
      name: {en: High-temperature operation, zh: 高温工作}
      conditions:
        en: "50 °C, 30 % RH, protective film removed"
        zh: "50 °C，30% RH，撕去保护膜"
    - id: low-temperature-operation
      clause: 18/2
      kind: operation
      duration: 240 h
      name: {en: Low-temperature operation, zh: 低温工作}
      conditions:
        en: "0 °C, protective film removed"
        zh: "0 °C，撕去保护膜"
    - id: high-temperature-storage
      clause: 18/3
      kind: storage
      duration: 240 h
      name: {en: High-temperature storage, zh: 高温存储}
      conditions:
        en: "70 °C, 23 % RH, showing white, protective film removed"
        zh: "70 °C，23% RH，白色画面，撕去保护膜"
    - id: low-temperature-storage
      clause: 18/4
      kind: storage
      duration: 240 h
      name: {en: Low-temperature storage, zh: 低温存储}
      conditions:
        en: "-25 °C, showing white, protective film removed"
        zh: "-25 °C，白色画面，撕去保护膜"
    - id: damp-heat-operation
      clause: 18/5
      kind: operation
      duration: 240 h
      name: {en: Damp heat operation, zh: 高温高湿工作}
      conditions:
        en: "40 °C, 90 % RH, protective film removed"
        zh: "40 °C，90% RH，撕去保护膜"
    - id: damp-heat-storage
      clause: 18/6
      kind: storage
      duration: 240 h
      name: {en: Damp heat storage, zh: 高温高湿存储}
      conditions:
        en: "60 °C, 80 % RH, showing white, protective film removed"
        zh: "60 °C，80% RH，白色画面，撕去保护膜"
    - id: temperature-cycling
      clause: 18/7
      kind: cycling
      duration: 1000 h
      name: {en: Temperature cycling, zh: 温度循环}
      conditions:
        en: "1000 cycles of 30 min at -25 °C and 30 min at 70 °C, showing white, protective film removed"
        zh: "-25 °C 30 分钟、70 °C 30 分钟，共 1000 个循环，白色画面，撕去保护膜"
