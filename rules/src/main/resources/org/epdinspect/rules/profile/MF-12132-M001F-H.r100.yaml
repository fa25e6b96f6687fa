# Ink Cubic MF-12132-M001F-H. A clause is the datasheet's section, then "/" and its item.
# "ours" marks a reading where the sheet is silent or unclear. To change a value, copy this file
# to the plant's profile folder and raise its revision.
format: 2
id: MF-12132-M001F-H
revision: 100
built-in-revision: 100  # the built-in revision that a copy was made from; leave it as it is
maker: Ink Cubic
inks: [black, white, red]
patterns: [black, red, checker, bars-h, bars-v, white]  # dropping checker saves a refresh, and leaves shorts unchecked

geometry:
  columns: 122
  rows: 250
  pitch-x-mm: 0.1942
  pitch-y-mm: 0.1942
  outline-width-mm: 29.2
  outline-height-mm: 59.2
  margin-mm: 2.754  # ours: equal on both long sides and at the end away from the flex cable

chip:
  controller: SSD1680
  source-offset: 8  # ours
  refresh-time: 15 s  # ours
  busy-timeout: 40 s  # ours

settle-time: 0.5 s  # ours: from the end of a refresh to its photo

flaws:
  min-contrast-l: 5  # ours
  min-contrast-e: 10  # ours
  guard-band-mm: 0.02  # ours
  spot-size: length  # D is the major axis (note 6)
  ignore-spots-on-red-only: true  # note 2
  dead-line-share: 0.9  # ours
  review-if-narrower-fails: true  # ours
  review-if-shorter-fails: false  # ours: the line table allows lines that are longer than a failing spot
  review-lines-on-red-only: true  # ours: note 3 may or may not cover them

# A flaw takes the first row that it fits, and fails if it fits none.
tables:
  # The sheet assigns no classes; all are ours.
  spots:
    clause: 19/spot
    class: MI
    allowed: 4
    rows:
      - {size-mm: 0.25, then: ignore}
      - {size-mm: 0.4, then: count}
  lines:
    clause: 19/line
    class: MI
    allowed: 2
    rows:
      - {length-mm: 5, width-mm: 0.1, then: ignore}
      - {length-mm: 3.0, width-mm: 0.25, then: count}
      - {width-mm: 0.1, then: review}  # ours: both ignored and forbidden
      - {length-mm: 5, width-mm: 0.3, then: review}  # ours: between the sheet's rows
  cracks:  # ours: the sheet does not list cracks
    clause: 19/remark 1
    class: MA
    zones: [A, B]
    rows: []
  edge-chips:
    clause: 19/fragment
    class: MI
    zones: [A, B]
    allowed: 2
    rows:
      - {length-mm: 3, width-mm: 0.5, then: count}
  corner-chips:
    clause: 19/fragment
    class: MI
    zones: [A, B]
    allowed: 2
    rows:
      - {length-mm: 2, width-mm: 2, then: count}
  edge-bulges:  # ours: the sheet does not list them, so one beyond the other makers' size goes to review
    clause: 19/remark 2
    class: MI
    zones: [A, B]
    rows:
      - {length-mm: 3, width-mm: 0.3, then: ignore}
      - {then: review}
  bubbles:
    clause: 19/bubble
    class: MI
    zones: [A]
    allowed: 4
    rows:
      - {size-mm: 0.25, then: ignore}
      - {size-mm: 0.4, then: count}
  removable-dirt:  # ours: what wipes off is no flaw of the module
    clause: 19/line
    class: MI
    zones: [A, B]
    rows:
      - {then: ignore}

display:
  picture: {clause: 19/display error, class: MA}
  dead-line: {clause: 19/display error, class: MA}
  circuit: {clause: 19/display unwork, class: MA}
  panel-break: {clause: 19/display unwork, class: MA}

exterior:
  flex-cable: {clause: unlisted, class: MA, review: true}  # ours: the sheet has no row for it
  pull-tab: {clause: unlisted, class: MI, review: true}  # ours: likewise

uniformity-cell-mm: 2  # ours

# The classes of the optical and supply limits are ours, and so are every guard and review band.
limits:
  unevenness: {clause: 19/display error, class: MA, max: 3, review-band: 1.5}  # ours: the sheet gives no number
  unevenness.ab: {clause: 19/display error, class: MA, review-over: 6}  # ours
  black.l: {clause: 14.1/KS, class: MI, max: 14, guard: 0.3}
  black.a: {clause: 14.1/KS, class: MI, max: 5, guard: 0.5}
  white.l: {clause: 14.1/WS, class: MI, min: 62, guard: 0.3}
  red.l: {clause: 14.1/RS, class: MI, min: 24, guard: 0.3}
  red.a: {clause: 14.1/RS, class: MI, min: 37, guard: 0.5}
  contrast: {clause: 14.1/CR, class: MI, min: 15}
  black.ghosting: {clause: 19/display error, class: MI, review-over: 3}  # ours: the sheet gives no number
  white.ghosting: {clause: 19/display error, class: MI, review-over: 3}  # ours: the sheet gives no number
  red.ghosting: {clause: 19/display error, class: MI, review-over: 3}  # ours: the sheet gives no number
  supply.charge-mas: {clause: 12/update, class: MI, max: 100}

checklist:
  - id: bubbles
    clause: 19/bubble
    class: MI
    topic: {en: Bubbles, zh: 气泡}
    wording:
      en: Zone A has at most 4 bubbles over 0.25 mm under the protective sheet, and none over 0.4 mm.
      zh: A区保护层下大于 0.25 mm 的气泡不超过 4 个，且均不大于 0.4 mm。
  - id: electrodes
    clause: 19/fragment
    class: MI
    topic: {en: Electrodes, zh: 电极}
    wording:
      en: No edge or corner chip reaches an electrode.
      zh: 崩边和崩角均未伤及电极线路。
  - id: outline
    clause: 19/remark 2
    class: MI
    topic: {en: Outline, zh: 外形尺寸}
    wording:
      en: No flaw makes the module larger than its outline.
      zh: 外观缺陷未导致外形尺寸超差。

room:
  clause: 19/environment
  temperature-c: {min: 19, max: 25}
  humidity-percent: {min: 50, max: 60}
  illuminance-lux: {min: 600, max: 1200}

sampling:  # section 19, note 1
  level: II
  major-aql: 0.4
  minor-aql: 1.0

reliability:
  pattern-interval: 150 s
  recovery: 2 h
  tests:
    - id: high-temperature-operation
      clause: 16/1
      kind: operation
      duration: 240 h
      name: {en: High-temperature operation, zh: 高温工作}
      conditions:
        en: "40 °C, 35 % RH"
        zh: "40 °C，35% RH"
    - id: low-temperature-operation
      clause: 16/2
      kind: operation
      duration: 240 h
      name: {en: Low-temperature operation, zh: 低温工作}
      conditions:
        en: "0 °C"
        zh: "0 °C"
    - id: high-temperature-storage
      clause: 16/3
      kind: storage
      duration: 240 h
      name: {en: High-temperature storage, zh: 高温存储}
      conditions:
        en: "60 °C, 35 % RH, showing white"
        zh: "60 °C，35% RH，白色画面"
    - id: low-temperature-storage
      clause: 16/4
      kind: storage
      duration: 240 h
      name: {en: Low-temperature storage, zh: 低温存储}
      conditions:
        en: "-25 °C, showing white"
        zh: "-25 °C，白色画面"
    - id: damp-heat-operation
      clause: 16/5
      kind: operation
      duration: 240 h
      name: {en: Damp heat operation, zh: 高温高湿工作}
      conditions:
        en: "40 °C, 80 % RH"
        zh: "40 °C，80% RH"
    - id: damp-heat-storage
      clause: 16/6
      kind: storage
      duration: 240 h
      name: {en: Damp heat storage, zh: 高温高湿存储}
      conditions:
        en: "50 °C, 80 % RH, showing white"
        zh: "50 °C，80% RH，白色画面"
    - id: temperature-cycling
      clause: 16/7
      kind: cycling
      duration: 50 h
      name: {en: Temperature cycling, zh: 温度循环}
      conditions:
        en: "50 cycles of 30 min at -25 °C and 30 min at 60 °C, showing white"
        zh: "-25 °C 30 分钟、60 °C 30 分钟，共 50 个循环，白色画面"
    - id: package-vibration
      clause: 16/8
      kind: other
      duration: 90 min
      name: {en: Package vibration, zh: 包装振动}
      conditions:
        en: "1.04 G, 20 to 200 Hz, 30 min along each of X, Y and Z, packed for shipment"
        zh: "1.04 G，20 至 200 Hz，X、Y、Z 方向各 30 分钟，出货包装状态"
    - id: package-drop
      clause: 16/9
      kind: other
      name: {en: Package drop, zh: 包装跌落}
      conditions:
        en: "From 100 cm onto concrete, once on each of 1 corner, 3 edges and 6 faces, packed for shipment"
        zh: "从 100 cm 跌落至水泥地面，一角三棱六面各一次，出货包装状态"
    - id: esd
      clause: 16/10
      kind: other
      name: {en: Electrostatic discharge, zh: 静电放电}
      conditions:
        en: "±4 kV in air, ±2 kV in contact, from 150 pF and 330 Ω"
        zh: "空气放电 ±4 kV，接触放电 ±2 kV（150 pF，330 Ω）"
    - id: uv-exposure
      clause: 16/11
      kind: other
      duration: 168 h
      name: {en: UV exposure, zh: 紫外线照射}
      conditions:
        en: "765 W/m² at 40 °C"
        zh: "765 W/m²，40 °C"
