# What CMUdict does not say: which of a word's readings belongs to which use. All are in ARPAbet.

# The reading to teach, where the dictionary lists a rarer one first.
usual:
  accent: AE1 K S EH2 N T
  addict: AE1 D IH2 K T
  addicts: AE1 D IH2 K T S
  bass: B EY1 S
  buffet: B AH0 F EY1
  combine: K AH0 M B AY1 N
  concrete: K AA1 N K R IY0 T
  costume: K AA1 S T UW0 M
  costumes: K AA1 S T UW0 M Z
  decade: D EH1 K EY0 D
  decades: D EH1 K EY0 D Z
  detour: D IY1 T UH0 R
  diesel: D IY1 Z AH0 L
  discount: D IH1 S K AW0 N T
  dr: D AA1 K T ER0
  essay: EH1 S EY2
  forbidden: F ER0 B IH1 D AH0 N
  friday: F R AY1 D EY2
  gala: G EY1 L AH0
  government: G AH1 V ER0 N M AH0 N T
  governments: G AH1 V ER0 N M AH0 N T S
  headquartered: HH EH1 D K W AO2 R T ER0 D
  invalid: IH2 N V AE1 L AH0 D
  lead: L IY1 D
  legit: L AH0 JH IH1 T
  monday: M AH1 N D EY2
  outta: AW1 T AH0
  ow: AW1
  putting: P UH1 T IH0 NG
  recall: R IH0 K AO1 L
  recess: R IY1 S EH0 S
  saturday: S AE1 T ER0 D EY2
  sow: S OW1
  stronger: S T R AO1 NG G ER0
  tissue: T IH1 SH UW0
  tuesday: T UW1 Z D EY2
  wednesday: W EH1 N Z D EY2
  welsh: W EH1 L SH
  wound: W UW1 N D

# Careful speakers differ over these, so every reading in the dictionary is right.
free: >
  again against amen aunt auntie bass been caribbean content data database either envelope era err
  exit gala herb hooves id leisure lever leverage neither our ours ourselves pajamas pecan privacy
  really roof route routes status syrup tomato tomatoes vase via

# Words whose reading follows their part of speech, the commoner first. `noun` is also for an
# adjective. Their forms in -s are made from these. A comma parts readings that are both right.
by_grammar:
  abuse: {noun: AH0 B Y UW1 S, verb: AH0 B Y UW1 Z}
  advocate: {noun: AE1 D V AH0 K AH0 T, verb: AE1 D V AH0 K EY2 T}
  alternate: {noun: AO1 L T ER0 N AH0 T, verb: AO1 L T ER0 N EY2 T}
  appropriate: {noun: AH0 P R OW1 P R IY0 AH0 T, verb: AH0 P R OW1 P R IY0 EY2 T}
  approximate: {noun: AH0 P R AA1 K S AH0 M AH0 T, verb: AH0 P R AA1 K S AH0 M EY2 T}
  associate: {verb: AH0 S OW1 S IY0 EY2 T, noun: AH0 S OW1 S IY0 AH0 T}
  attribute: {noun: AE1 T R AH0 B Y UW2 T, verb: AH0 T R IH1 B Y UW2 T}
  bow: {noun: "B OW1, B AW1", verb: B AW1}
  close: {verb: K L OW1 Z, noun: K L OW1 S}
  compound: {noun: K AA1 M P AW0 N D, verb: K AH0 M P AW1 N D}
  conduct: {verb: K AH0 N D AH1 K T, noun: K AA1 N D AH0 K T}
  conflict: {noun: K AA1 N F L IH0 K T, verb: K AH0 N F L IH1 K T}
  console: {noun: K AA1 N S OW0 L, verb: K AH0 N S OW1 L}
  contest: {noun: K AA1 N T EH0 S T, verb: K AH0 N T EH1 S T}
  contract: {noun: K AA1 N T R AE2 K T, verb: K AH0 N T R AE1 K T}
  contrast: {noun: K AA1 N T R AE0 S T, verb: K AH0 N T R AE1 S T}
  convert: {verb: K AH0 N V ER1 T, noun: K AA1 N V ER0 T}
  convict: {verb: K AH0 N V IH1 K T, noun: K AA1 N V IH0 K T}
  coordinate: {verb: K OW0 AO1 R D AH0 N EY2 T, noun: K OW0 AO1 R D AH0 N AH0 T}
  decrease: {verb: D IH0 K R IY1 S, noun: D IY1 K R IY2 S}
  defect: {noun: D IY1 F EH0 K T, verb: D IH0 F EH1 K T}
  delegate: {noun: D EH1 L AH0 G AH0 T, verb: D EH1 L AH0 G EY2 T}
  deliberate: {noun: D IH0 L IH1 B ER0 AH0 T, verb: D IH0 L IH1 B ER0 EY2 T}
  desert: {noun: D EH1 Z ER0 T, verb: D IH0 Z ER1 T}
  dove: {noun: D AH1 V, verb: D OW1 V}
  duplicate: {noun: D UW1 P L AH0 K AH0 T, verb: D UW1 P L AH0 K EY2 T}
  elaborate: {noun: IH0 L AE1 B R AH0 T, verb: IH0 L AE1 B ER0 EY2 T}
  escort: {verb: EH0 S K AO1 R T, noun: EH1 S K AO0 R T}
  estimate: {noun: EH1 S T AH0 M AH0 T, verb: EH1 S T AH0 M EY2 T}
  excuse: {noun: IH0 K S K Y UW1 S, verb: IH0 K S K Y UW1 Z}
  extract: {verb: IH0 K S T R AE1 K T, noun: EH1 K S T R AE2 K T}
  graduate: {noun: G R AE1 JH UW0 AH0 T, verb: G R AE1 JH UW0 EY2 T}
  house: {noun: HH AW1 S, verb: HH AW1 Z}
  impact: {noun: IH1 M P AE0 K T, verb: IH2 M P AE1 K T}
  import: {verb: IH2 M P AO1 R T, noun: IH1 M P AO2 R T}
  increase: {verb: IH2 N K R IY1 S, noun: IH1 N K R IY2 S}
  insult: {verb: IH2 N S AH1 L T, noun: IH1 N S AH2 L T}
  live: {verb: L IH1 V, noun: L AY1 V}
  misuse: {noun: M IH0 S Y UW1 S, verb: M IH0 S Y UW1 Z}
  moderate: {noun: M AA1 D ER0 AH0 T, verb: M AA1 D ER0 EY2 T}
  object: {noun: AA1 B JH EH0 K T, verb: AH0 B JH EH1 K T}
  perfect: {noun: P ER1 F IH0 K T, verb: P ER0 F EH1 K T}
  permit: {verb: P ER0 M IH1 T, noun: P ER1 M IH2 T}
  present: {noun: P R EH1 Z AH0 N T, verb: P R IH0 Z EH1 N T}
  produce: {verb: P R AH0 D UW1 S, noun: P R OW1 D UW0 S}
  progress: {noun: P R AA1 G R EH2 S, verb: P R AH0 G R EH1 S}
  project: {noun: P R AA1 JH EH0 K T, verb: P R AH0 JH EH1 K T}
  protest: {noun: P R OW1 T EH2 S T, verb: P R AH0 T EH1 S T}
  read: {verb: R IY1 D, past: R EH1 D, noun: R IY1 D}
  rebel: {noun: R EH1 B AH0 L, verb: R IH0 B EH1 L}
  record: {noun: R EH1 K ER0 D, verb: R IH0 K AO1 R D}
  refuse: {verb: R IH0 F Y UW1 Z, noun: R EH1 F Y UW2 S}
  reject: {verb: R IH0 JH EH1 K T, noun: R IY1 JH EH0 K T}
  resume: {verb: R IH0 Z UW1 M, noun: R EH1 Z AH0 M EY2}
  separate: {noun: S EH1 P ER0 IH0 T, verb: S EH1 P ER0 EY2 T}
  subject: {noun: S AH1 B JH IH0 K T, verb: S AH0 B JH EH1 K T}
  survey: {noun: S ER1 V EY2, verb: S ER0 V EY1}
  suspect: {verb: S AH0 S P EH1 K T, noun: S AH1 S P EH2 K T}
  tear: {noun: "T IH1 R, T EH1 R", verb: T EH1 R}
  transport: {noun: T R AE1 N S P AO0 R T, verb: T R AE0 N S P AO1 R T}
  update: {noun: AH1 P D EY2 T, verb: AH0 P D EY1 T}
  upgrade: {noun: AH1 P G R EY2 D, verb: AH0 P G R EY1 D}
  use: {verb: Y UW1 Z, noun: Y UW1 S}
  wind: {noun: W IH1 N D, verb: W AY1 N D}

# Readings that a neighbour calls for, whatever the grammar. The word stands `before` or `after`
# one of those listed, or is `capitalised` where no sentence starts.
by_neighbour:
  close:
    - {reading: K L OW1 S, before: to by enough friend friends together, after: get got stay come live}
  content:
    - {reading: K AH0 N T EH1 N T, before: with to, after: am feel feels felt quite very perfectly}
  house:
    - {reading: HH AW1 S, before: prices music}
  houses:
    - {reading: "HH AW1 Z IH0 Z, HH AW1 S IH0 Z"}
  lead:
    - {reading: L EH1 D, before: pipe pipes paint pencil pencils poisoning, after: pencil}
  live:
    - {reading: L AY1 V, before: music concert concerts show shows broadcast tv television}
    - {reading: L AY1 V, after: broadcast streamed perform performed play played playing}
    - {reading: L IH1 V, before: in with near here there alone together abroad}
  lives:
    - {reading: L AY1 V Z, after: save saves saved saving nine}
  minute:
    - {reading: M AY0 N UW1 T, before: detail details amount amounts particles quantities traces}
  nice:
    - {reading: N IY1 S, after: in to from near of visit visited, capitalised: true}
  polish:
    - {reading: P OW1 L IH0 SH, capitalised: true}
    - {reading: P OW1 L IH0 SH, before: people food language is, after: speak speaks}
  reading:
    - {reading: R EH1 D IH0 NG, after: in to from near, capitalised: true}
  used:
    - {reading: "Y UW1 S T, Y UW1 Z D", before: to}
  wound:
    - {reading: W AW1 N D, before: up down around round, after: i he she we they}
