# OKRA OKRA0266BNS800F34. A clause is the datasheet's section, then "/" and its item.
# "ours" marks a reading where the sheet is silent or unclear. To change a value, copy this file
# to the plant's profile folder and raise its revision.
format: 2
id: OKRA0266BNS800F34
revision: 100
built-in-revision: 100  # the built-in revision that a copy was made from; leave it as it is
maker: OKRA
inks: [black, white]
patterns: [black, checker, bars-h, bars-v, white]  # dropping checker saves a refresh, and leaves shorts unchecked

geometry:
  columns: 152
  rows: 296
  pitch-x-mm: 0.202
  pitch-y-mm: 0.203
  outline-width-mm: 36.304
  outline-height-mm: 71.82
  margin-mm: 2.8  # ours: equal on both long sides and at the end away from the flex cable

chip:
  controller: SSD1680
  source-offset: 8
  refresh-time: 4 s
  busy-timeout: 15 s  # ours

settle-time: 0.5 s  # ours: from the end of a refresh to its photo

flaws:
  min-contrast-l: 5  # ours
  min-contrast-e: 10  # ours
  guard-band-mm: 0.02  # ours
  spot-size: mean  # ours: D = (L + W) / 2
  dead-line-share: 0.9  # ours
  review-if-narrower-fails: true  # ours
  review-if-shorter-fails: false  # ours: the line table allows lines that are longer than a failing spot
  review-long-spots: true  # ours: 0.8 x 0.3 mm fails as a spot, and is allowed as a line
  cluster: {clause: 12.6.2/10, class: MI, diameter-mm: 5, allowed: 8}  # ours: a camera cannot tell which points are electrostatic

# A flaw takes the first row that it fits, and fails if it fits none.
tables:
  spots:
    clause: 12.6.1/2
    class: MI
    allowed: 4
    rows:
      - {size-mm: 0.25, then: ignore}
      - {size-mm: 0.4, then: count}
  lines:
    clause: 12.6.1/3
    class: MI
    allowed: 4
    rows:
      - {length-mm: 0.4, width-mm: 0.1, then: ignore}
      - {length-mm: 1.0, width-mm: 0.4, then: count}
      - {length-mm: 5, width-mm: 0.1, then: review}  # ours: forbidden as a line, allowed as a scratch
  border-lines:
    clause: 12.6.2/8
    class: MI
    allowed: 4
    rows:
      - {length-mm: 1.0, width-mm: 0.15, then: ignore}
      - {length-mm: 4.0, width-mm: 0.5, then: count}
  cracks:
    clause: 12.6.2/2
    class: MA
    zones: [A, B]
    rows: []
  edge-chips:
    clause: 12.6.2/4
    class: MI
    zones: [A, B]
    allowed: any
    rows:
      - {length-mm: 3, width-mm: 0.5, then: count}
  corner-chips:
    clause: 12.6.2/4
    class: MI
    zones: [A, B]
    allowed: any
    rows:
      - {length-mm: 2, width-mm: 2, exclusive: true, then: count}
  edge-bulges:
    clause: 12.6.2/9
    class: MI
    zones: [A, B]
    allowed: any
    rows:
      - {length-mm: 3, width-mm: 0.3, then: count}
  bubbles:
    clause: 12.6.2/1
    class: MI
    zones: [A]
    allowed: 4
    rows:
      - {size-mm: 0.25, then: ignore}
      - {size-mm: 0.4, then: count}
  scratches:
    clause: 12.6.2/4
    class: MI
    zones: [A, B]
    allowed: 2
    rows:
      - {length-mm: 5, width-mm: 0.1, then: count}
  electrostatic-points:
    clause: 12.6.2/10
    class: MI
    zones: [A]
    allowed: 4
    rows:
      - {size-mm: 0.25, then: ignore}
      - {size-mm: 0.4, then: count}
  removable-dirt:
    clause: 12.6.2/3
    class: MI
    zones: [A, B]
    rows:
      - {then: ignore}

display:
  picture: {clause: 12.6.1/6, class: MA}
  dead-line: {clause: 12.6.1/7, class: MA}
  circuit: {clause: 12.6.1/7, class: MA}
  panel-break: {clause: 12.6.2/5, class: MA}

exterior:
  outline: {clause: 4/tolerances, class: MI, tolerance-mm: 0.2, guard-mm: 0.06}  # the class and the guard are ours
  flex-cable: {clause: 12.6.2/7, class: MA}
  pull-tab: {clause: 13/pull tape, class: MI, review: true}  # ours: the packing list has it, and no row says what its absence means

uniformity-cell-mm: 2  # ours

# The classes of the optical and supply limits are ours, and so are every guard and review band.
limits:
  unevenness: {clause: 12.6.1/1, class: MA, max: 3, review-band: 1.5}  # ours: the sheet gives no number
  unevenness.ab: {clause: 12.6.1/1, class: MA, review-over: 6}  # ours
  black.l: {clause: 3/KS, class: MI, max: 20, guard: 0.3}
  white.l: {clause: 3/WS, class: MI, min: 66, guard: 0.3}
  reflectance: {clause: 3/R, class: MI, min: 30, guard: 0.35}
  contrast: {clause: 3/CR, class: MI, min: 15, advisory: true, review-under: 13}  # ours: the sheet's typical L* values give only 14.5
  black.ghosting: {clause: 3/ghosting, class: MI, max: 1, review-band: 0.5}  # ours: the sheet's typical value
  white.ghosting: {clause: 3/ghosting, class: MI, max: 1, review-band: 0.5}  # ours: the sheet's typical value
  supply.peak-ma: {clause: 6.2/Iopr, class: MI, max: 50}

checklist:
  - id: bubbles
    clause: 12.6.2/1
    class: MI
    topic: {en: Bubbles and dents, zh: 气泡与凹点}
    wording:
      en: Zone A has at most 4 bubbles, foreign bodies or dents over 0.25 mm, and none over 0.4 mm.
      zh: A区大于 0.25 mm 的气泡、异物或凹点不超过 4 个，且均不大于 0.4 mm。
  - id: dirt
    clause: 12.6.2/3
    class: MI
    topic: {en: Dirt, zh: 脏污}
    wording:
      en: Any dirt wipes off.
      zh: 脏污均可擦除。
  - id: electrodes
    clause: 12.6.2/4
    class: MI
    topic: {en: Electrodes, zh: 电极}
    wording:
      en: No chip or scratch reaches an electrode.
      zh: 崩缺和划伤均未伤及电极。
  - id: tft-cracks
    clause: 12.6.2/5
    class: MA
    topic: {en: TFT cracks, zh: TFT 裂纹}
    wording:
      en: The TFT glass has no crack, seen from the back too.
      zh: TFT 玻璃（含背面）无裂纹。
  - id: flex-cable
    clause: 12.6.2/7
    class: MA
    topic: {en: Flex cable, zh: FPC 排线}
    wording:
      en: The flex cable is whole, and its contacts are neither oxidised nor scratched.
      zh: FPC 无破损，金手指无氧化、无划伤。
  - id: edge-bulge
    clause: 12.6.2/9
    class: MI
    topic: {en: Edge bulge, zh: 边缘凸起}
    wording:
      en: A bulge of the TFT edge is at most 3 mm long and 0.3 mm deep.
      zh: TFT 边缘凸起长不超过 3 mm，宽不超过 0.3 mm。
  - id: electrostatic-points
    clause: 12.6.2/10
    class: MI
    topic: {en: Electrostatic points, zh: 静电点}
    wording:
      en: Zone A has at most 4 electrostatic points over 0.25 mm, none over 0.4 mm, and at most 8 in any 5 mm circle.
      zh: A区大于 0.25 mm 的静电点不超过 4 个，均不大于 0.4 mm，且直径 5 mm 范围内不超过 8 个。
  - id: pcb
    clause: 12.6.2/11
    class: MI
    topic: {en: PCB, zh: PCB}
    wording:
      en: The circuit area is undamaged, the solder joints are sound, and the PCB curls by at most 1 %.
      zh: PCB 线路区无损伤，焊接良好，翘曲不超过 1%。
  - id: edge-glue
    clause: 12.6.2/12
    class: MI
    topic: {en: Edge glue, zh: 封边胶}
    wording:
      en: Edge glue is no higher than the protective film and seeps in by at most half the margin. It has at most 5 bubbles, each within 0.5 mm long and half the margin wide.
      zh: 封边胶不高于保护膜表面，渗入不超过边宽的一半；胶内气泡不超过 5 个，长不超过 0.5 mm，宽不超过边宽的一半。
  - id: protective-film
    clause: 12.6.2/13
    class: MI
    topic: {en: Protective film, zh: 保护膜}
    wording:
      en: The film may be scratched, but still protects.
      zh: 保护膜可有划痕，但不影响保护功能。
  - id: silicone
    clause: 12.6.2/14
    class: MI
    topic: {en: Silicone, zh: 硅胶}
    wording:
      en: Silicone covers the whole IC, is smooth and no higher than the protective film, and runs onto the flex cable by at most 0.5 mm in front and 1.0 mm behind.
      zh: 硅胶完全覆盖 IC，表面平滑且不高于保护膜；在 FPC 上的宽度正面不超过 0.5 mm，背面不超过 1.0 mm。
  - id: warp
    clause: 12.6.2/15
    class: MI
    topic: {en: Warp, zh: 翘曲}
    wording:
      en: The TFT glass warps by at most 1.0 mm.
      zh: TFT 基板翘曲不超过 1.0 mm。

room:
  clause: 12.1-12.2
  temperature-c: {min: 20, max: 26}
  humidity-percent: {min: 45, max: 65}
  illuminance-lux: {min: 1200, max: 1500}

sampling:  # ours: the sheet names no plan
  level: II
  major-aql: 0.4
  minor-aql: 1.0

carton: {per-layer: 18, layers: 20}

reliability:
  pattern-interval: 150 s
  recovery: 2 h  # ours
  tests:
    - id: low-temperature-storage
      clause: 11/1
      kind: storage
      duration: 240 h
      name: {en: Low-temperature storage, zh: 低温存储}
      conditions:
        en: "-25 °C, showing white"
        zh: "-25 °C，白色画面"
    - id: high-temperature-storage
      clause: 11/2
      kind: storage
      duration: 240 h
      name: {en: High-temperature storage, zh: 高温存储}
      conditions:
        en: "70 °C, 40 % RH, showing white"
        zh: "70 °C，40% RH，白色画面"
    - id: high-temperature-operation
      clause: 11/3
      kind: operation
      duration: 240 h
      name: {en: High-temperature operation, zh: 高温工作}
      conditions:
        en: "50 °C, 30 % RH"
        zh: "50 °C，30% RH"
    - id: damp-heat-operation
      clause: 11/4
      kind: operation
      duration: 240 h
      name: {en: Damp heat operation, zh: 高温高湿工作}
      conditions:
        en: "40 °C, 90 % RH"
        zh: "40 °C，90% RH"
    - id: damp-heat-storage
      clause: 11/5
      kind: storage
      duration: 240 h
      name: {en: Damp heat storage, zh: 高温高湿存储}
      conditions:
        en: "60 °C, 80 % RH, showing white"
        zh: "60 °C，80% RH，白色画面"
    - id: temperature-cycling
      clause: 11/6
      kind: cycling
      duration: 50 h
      name: {en: Temperature cycling, zh: 温度循环}
      conditions:
        en: "50 cycles of 30 min at -25 °C and 30 min at 60 °C, showing white"
        zh: "-25 °C 30 分钟、60 °C 30 分钟，共 50 个循环，白色画面"
    - id: esd
      clause: 11/7
      kind: other
      name: {en: Electrostatic discharge, zh: 静电放电}
      conditions:
        en: "±4 kV in air, ±2 kV in contact, on the bare module with IC and flex cable"
        zh: "空气放电 ±4 kV，接触放电 ±2 kV，裸屏（含 IC 和 FPC）"
