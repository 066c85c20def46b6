format: 1
kind: flow
title:
  ja: 二次トリアージ（PAT）
  en: Secondary triage (PAT)
summary:
  ja: 救護所で、生理学的評価、解剖学的評価、受傷機転の順に傷病者を評価し直します。
  en: At the aid station, reassesses a casualty by physiology, then anatomy, then mechanism of injury.
cite:
  ja: 第11条、表4
  en: Article 11, Table 4
setting: scene
heard:
  - ja: 一次トリアージを終えた傷病者が救護所に入った。
    en: A casualty enters the aid station after primary triage.
  - ja: 救護所で、次の傷病者を評価する。
    en: The next casualty at the aid station is ready to be assessed.
  - ja: 搬送を待つ傷病者の二次トリアージを頼まれた。
    en: You are asked for secondary triage of a casualty awaiting transport.
  - ja: トリアージポストから傷病者を引き継いだ。
    en: You take over a casualty from the triage post.
steps:
  - id: in-arrest
    ask:
      ja: 心肺停止の状態ですか。
      en: Is the casualty in cardiac arrest?
    label:
      ja: 心肺停止か
      en: Cardiac arrest?
    why:
      ja: 心肺停止は、赤の所見があっても黒になる。そのため最初に確かめる。
      en: Arrest is black whatever else would be red, so it is settled first.
    cite:
      ja: 表4 注
      en: Table 4, note
    anytime: true
    answers:
      - id: arrest
        label:
          ja: 心肺停止
          en: In arrest
        heard:
          - ja: 反応も呼吸もなく、頸動脈も触れない。
            en: No response, no breathing and no carotid pulse.
          - ja: 胸に穿通性の傷がある。呼吸も脈もない。
            en: A penetrating chest wound; no breathing and no pulse.
        next: black
      - id: no-arrest
        label:
          ja: 心肺停止ではない
          en: Not in arrest
        heard:
          - ja: 呼吸と脈がある。
            en: Breathing, with a pulse.
          - ja: 自発呼吸があり、頸動脈が触れる。
            en: Breathing unaided, with a carotid pulse.
        next: consciousness
        loose: true
  - id: consciousness
    ask:
      ja: 意識レベルは、JCSでいくつですか。
      en: What is the level of consciousness on the Japan Coma Scale (JCS)?
    label:
      ja: 意識（JCS）
      en: Consciousness (JCS)
    why:
      ja: JCSが2桁以上なら赤になる。
      en: A JCS of 2 digits or more is red.
    cite:
      ja: 表4 第1段階
      en: Table 4, stage 1
    anytime: true
    answers:
      - id: impaired
        label:
          ja: 2桁以上
          en: 2 digits or more
        heard:
          - ja: JCS 10。呼びかけると目を開ける。
            en: "JCS 10: opens their eyes when spoken to."
          - ja: JCS 100。痛み刺激でも目を開けず、払いのける。
            en: "JCS 100: does not wake to pain, but pushes it away."
        next: red
      - id: awake
        label:
          ja: 清明または1桁
          en: Alert, or 1 digit
        heard:
          - ja: 意識は清明。
            en: Fully alert.
          - ja: JCS 2。目は開けているが、日付が言えない。
            en: "JCS 2: awake, but cannot give the date."
        next: breathing-rate
        loose: true
  - id: breathing-rate
    cite:
      ja: 表4 第1段階
      en: Table 4, stage 1
    ask:
      ja: 呼吸は毎分何回ですか。
      en: How many breaths a minute?
    label:
      ja: 呼吸数
      en: Breathing rate
    why:
      ja: 9回以下でも30回以上でも赤になる。
      en: Both 9 or fewer and 30 or more are red.
    anytime: true
    unit:
      ja: 回/分
      en: breaths/min
    scale: 4..48
    answers:
      - id: slow
        label:
          ja: 9回/分以下
          en: 9/min or fewer
        range: <=9
        heard:
          - ja: 呼吸は毎分6回。
            en: Breathing 6 times a minute.
          - ja: 呼吸は毎分9回。
            en: Breathing 9 times a minute.
        next: red
      - id: within
        label:
          ja: 10～29回/分
          en: 10 to 29/min
        range: ">=10 <=29"
        heard:
          - ja: 呼吸は毎分10回。
            en: Breathing 10 times a minute.
          - ja: 呼吸は毎分18回。
            en: Breathing 18 times a minute.
          - ja: 呼吸は毎分29回。
            en: Breathing 29 times a minute.
        next: pulse-rate
        loose: true
      - id: fast
        label:
          ja: 30回/分以上
          en: 30/min or more
        range: ">=30"
        heard:
          - ja: 呼吸は毎分30回。
            en: Breathing 30 times a minute.
          - ja: 呼吸は毎分38回。
            en: Breathing 38 times a minute.
        next: red
  - id: pulse-rate
    ask:
      ja: 脈拍は毎分何回ですか。
      en: What is the pulse rate?
    label:
      ja: 脈拍数
      en: Pulse rate
    why:
      ja: 50回未満と120回以上が赤。ちょうど50回は当たらない。
      en: Under 50 and 120 or more are red. Exactly 50 is not.
    cite:
      ja: 表4 第1段階
      en: Table 4, stage 1
    anytime: true
    unit:
      ja: 回/分
      en: beats/min
    scale: 30..170
    answers:
      - id: slow
        label:
          ja: 50回/分未満
          en: Under 50/min
        range: <=49
        heard:
          - ja: 脈拍は毎分40回。
            en: Pulse 40 a minute.
          - ja: 脈拍は毎分49回。
            en: Pulse 49 a minute.
        next: red
      - id: within
        label:
          ja: 50～119回/分
          en: 50 to 119/min
        range: ">=50 <=119"
        heard:
          - ja: 脈拍は毎分50回。
            en: Pulse 50 a minute.
          - ja: 脈拍は毎分84回。
            en: Pulse 84 a minute.
          - ja: 脈拍は毎分119回。
            en: Pulse 119 a minute.
        next: blood-pressure
        loose: true
      - id: fast
        label:
          ja: 120回/分以上
          en: 120/min or more
        range: ">=120"
        heard:
          - ja: 脈拍は毎分120回。
            en: Pulse 120 a minute.
          - ja: 脈拍は毎分138回。
            en: Pulse 138 a minute.
        next: red
  - id: blood-pressure
    ask:
      ja: 収縮期血圧はいくつですか。
      en: What is the systolic blood pressure?
    label:
      ja: 収縮期血圧
      en: Systolic pressure
    why:
      ja: 90未満と200以上が赤。ちょうど90は当たらない。
      en: Under 90 and 200 or more are red. Exactly 90 is not.
    cite:
      ja: 表4 第1段階
      en: Table 4, stage 1
    anytime: true
    unit: mmHg
    scale: 60..230
    answers:
      - id: low
        label:
          ja: 90未満
          en: Under 90
        range: <=89
        heard:
          - ja: 収縮期血圧は72 mmHg。
            en: Systolic pressure 72 mmHg.
          - ja: 収縮期血圧は89 mmHg。
            en: Systolic pressure 89 mmHg.
        next: red
      - id: within
        label:
          ja: 90～199
          en: 90 to 199
        range: ">=90 <=199"
        heard:
          - ja: 収縮期血圧は90 mmHg。
            en: Systolic pressure 90 mmHg.
          - ja: 収縮期血圧は128 mmHg。
            en: Systolic pressure 128 mmHg.
          - ja: 収縮期血圧は199 mmHg。
            en: Systolic pressure 199 mmHg.
        next: oxygen-saturation
        loose: true
      - id: high
        label:
          ja: 200以上
          en: 200 or more
        range: ">=200"
        heard:
          - ja: 収縮期血圧は200 mmHg。
            en: Systolic pressure 200 mmHg.
          - ja: 収縮期血圧は216 mmHg。
            en: Systolic pressure 216 mmHg.
        next: red
  - id: oxygen-saturation
    ask:
      ja: SpO2は何%ですか。
      en: What is the SpO2?
    label: SpO2
    why:
      ja: 90%未満が赤。ちょうど90%は当たらない。
      en: Under 90% is red. Exactly 90% is not.
    cite:
      ja: 表4 第1段階
      en: Table 4, stage 1
    anytime: true
    unit: "%"
    scale: 75..100
    answers:
      - id: low
        label:
          ja: 90%未満
          en: Under 90%
        range: <=89
        heard:
          - ja: SpO2は82%。
            en: SpO2 82%.
          - ja: SpO2は89%。
            en: SpO2 89%.
        next: red
      - id: within
        label:
          ja: 90%以上
          en: 90% or more
        range: ">=90"
        heard:
          - ja: SpO2は90%。
            en: SpO2 90%.
          - ja: SpO2は97%。
            en: SpO2 97%.
        next: shock
        loose: true
  - id: shock
    ask:
      ja: ショック症状はありますか。
      en: Are there signs of shock?
    label:
      ja: ショック症状はあるか
      en: Signs of shock?
    why:
      ja: 数値が範囲内でも、ショック症状があれば赤になる。
      en: Signs of shock are red even when the numbers are in range.
    cite:
      ja: 表4 第1段階
      en: Table 4, stage 1
    anytime: true
    answers:
      - id: present
        label:
          ja: あり
          en: Present
        heard:
          - ja: 顔面蒼白で冷や汗があり、ショック症状を認める。
            en: "Pale and in a cold sweat: signs of shock."
          - ja: 皮膚が冷たく湿っていて、ショックの徴候がある。
            en: Cold, clammy skin, showing shock.
        next: red
      - id: absent
        label:
          ja: なし
          en: Absent
        heard:
          - ja: ショック症状はない。
            en: No signs of shock.
          - ja: 冷や汗も蒼白もなく、ショックの徴候はない。
            en: No cold sweat, pallor or other sign of shock.
        next: temperature
        loose: true
  - id: temperature
    ask:
      ja: 体温は何度ですか。
      en: What is the body temperature?
    label:
      ja: 体温
      en: Temperature
    why:
      ja: 35℃以下の低体温は赤。ちょうど35℃も含む。
      en: Hypothermia of 35°C or below is red, including exactly 35°C.
    cite:
      ja: 表4 第1段階
      en: Table 4, stage 1
    anytime: true
    unit:
      ja: ℃
      en: °C
    scale: 32.0..38.5
    answers:
      - id: low
        label:
          ja: 35.0℃以下
          en: 35.0°C or below
        range: <=35.0
        heard:
          - ja: 体温は33.8℃。
            en: Temperature 33.8°C.
          - ja: 体温は35.0℃。
            en: Temperature 35.0°C.
        next: red
      - id: within
        label:
          ja: 35.1℃以上
          en: 35.1°C or above
        range: ">=35.1"
        heard:
          - ja: 体温は35.1℃。
            en: Temperature 35.1°C.
          - ja: 体温は36.6℃。
            en: Temperature 36.6°C.
        next: anatomy
  - id: anatomy
    ask:
      ja: 全身を観察して、緊急治療が必要な損傷はありますか。
      en: Does a head-to-toe survey find an injury that needs immediate treatment?
    label:
      ja: 重大な損傷はあるか
      en: A critical injury?
    why:
      ja: 生理学的評価に異常がなくても、どれか一つあれば赤になる。
      en: Any one of these is red, even with normal physiology.
    cite:
      ja: 表4 第2段階
      en: Table 4, stage 2
    anytime: true
    after: [consciousness, breathing-rate, pulse-rate, blood-pressure, oxygen-saturation, shock, temperature]
    items:
      - ja: 開放性頭蓋骨陥没骨折
        en: Open depressed skull fracture
      - ja: 外頸静脈の著しい怒張
        en: Marked distension of the external jugular veins
      - ja: 頸部または胸部の皮下気腫
        en: Subcutaneous emphysema of the neck or chest
      - ja: 胸郭動揺、フレイルチェスト
        en: Unstable chest wall, flail chest
      - ja: 開放性気胸
        en: Open pneumothorax
      - ja: 腹部膨隆、腹壁緊張
        en: Distended or rigid abdomen
      - ja: 骨盤骨折（動揺、圧痛、脚の長さの差）
        en: Pelvic fracture (instability, tenderness, unequal leg length)
      - ja: 両側の大腿骨骨折
        en: Fractures of both femurs
      - ja: 四肢麻痺
        en: Paralysis of all four limbs
      - ja: 穿通性外傷
        en: Penetrating injury
      - ja: デグロービング損傷
        en: Degloving injury
      - ja: そのほか、JPTECの全身観察に準じる所見
        en: Other findings, following the JPTEC head-to-toe survey
    answers:
      - id: found
        label:
          ja: あり
          en: Found
        heard:
          - ja: 左右の大腿骨が折れている。
            en: Both femurs are broken.
          - ja: 胸に皮下気腫を触れる。
            en: Subcutaneous emphysema can be felt on the chest.
          - ja: 骨盤に圧痛があり、脚の長さが左右で違う。
            en: The pelvis is tender and the legs differ in length.
          - ja: 腹部が膨らみ、腹壁が硬い。
            en: The abdomen is swollen and rigid.
          - ja: 金属片が腹部に深く刺さっている。
            en: A piece of metal has gone deep into the abdomen.
          - ja: 両手両足が麻痺している。
            en: Both arms and both legs are paralysed.
        next: red
      - id: none
        label:
          ja: なし
          en: None
        heard:
          - ja: 頭から手足の先まで、骨折、深い傷、腫れや張りはない。胸の動きは正常で、麻痺もない。
            en: No fracture, deep wound, swelling or distension from head to toe. The chest moves normally, and there is no paralysis.
          - ja: すねに浅い擦り傷がある。骨折、深い傷、首・胸・腹の異常、麻痺はない。
            en: A shallow graze on the shin. No fracture, deep wound or paralysis, and nothing abnormal in the neck, chest or abdomen.
        next: burn-area
        loose: true
  - id: burn-area
    ask:
      ja: 熱傷は、体表の何%に及んでいますか。
      en: What percentage of the body is burned?
    label:
      ja: 熱傷の範囲
      en: Area burned
    why:
      ja: 15%以上の熱傷は赤になる。
      en: Burns of 15% or more are red.
    cite:
      ja: 表4 第2段階
      en: Table 4, stage 2
    anytime: true
    after: [consciousness, breathing-rate, pulse-rate, blood-pressure, oxygen-saturation, shock, temperature]
    unit: "%"
    scale: 0..40
    answers:
      - id: large
        label:
          ja: 15%以上
          en: 15% or more
        range: ">=15"
        heard:
          - ja: 熱傷は体表の15%。
            en: Burns cover 15% of the body.
          - ja: 熱傷は体表の27%。
            en: Burns cover 27% of the body.
        next: red
      - id: small
        label:
          ja: なし、または15%未満
          en: None, or under 15%
        range: <=14
        heard:
          - ja: 手足や体幹に熱傷はない。
            en: No burns on the limbs or trunk.
          - ja: 熱傷は体表の3%。
            en: Burns cover 3% of the body.
        next: airway-burn
        loose: true
  - id: airway-burn
    ask:
      ja: 顔面や気道の熱傷を伴っていますか。
      en: Are there burns of the face or airway?
    label:
      ja: 顔面・気道熱傷はあるか
      en: Face or airway burns?
    why:
      ja: 顔面・気道の熱傷の合併は、赤の所見に挙げられている。
      en: Accompanying face or airway burns are listed as a red finding.
    cite:
      ja: 表4 第2段階
      en: Table 4, stage 2
    anytime: true
    after: [consciousness, breathing-rate, pulse-rate, blood-pressure, oxygen-saturation, shock, temperature]
    answers:
      - id: present
        label:
          ja: あり
          en: Present
        heard:
          - ja: 顔に熱傷があり、気道熱傷も認める。
            en: The face is burned, and so is the airway.
          - ja: 顔面と気道に熱傷がある。声がかすれている。
            en: Burns of the face and airway; the voice is hoarse.
        next: red
        query:
          ja: 範囲が15%に満たない顔面・気道熱傷が赤に当たるかは、表4からは決めきれません。ここでは赤としています。
          en: Table 4 does not settle whether face or airway burns are red when under 15% of the body is burned. The handbook gives red.
      - id: absent
        label:
          ja: なし
          en: Absent
        heard:
          - ja: 顔にも気道にも熱傷はない。
            en: No burns of the face or airway.
          - ja: 顔は焼けておらず、気道熱傷の所見もない。
            en: The face is unburned and there is no sign of an airway burn.
        next: mechanism
  - id: mechanism
    ask:
      ja: 重症につながりうる受傷機転がありますか。
      en: Is there a mechanism of injury that could mean serious harm?
    label:
      ja: 危険な受傷機転はあるか
      en: A dangerous mechanism?
    why:
      ja: 軽症に見えても、受傷機転によっては黄を考えてよい。
      en: The mechanism can justify yellow for someone who looks only slightly hurt.
    cite:
      ja: 表4 第3段階
      en: Table 4, stage 3
    after:
      [
        consciousness,
        breathing-rate,
        pulse-rate,
        blood-pressure,
        oxygen-saturation,
        shock,
        temperature,
        anatomy,
        burn-area,
        airway-burn,
      ]
    items:
      - ja: 体幹部の挟圧
        en: Crushing of the trunk
      - ja: 爆発
        en: Explosion
      - ja: 高所からの墜落
        en: Fall from a height
      - ja: 異常な温度環境
        en: Extreme heat or cold
      - ja: 有毒ガスの発生
        en: Toxic gas
      - ja: NBC（核・生物・化学）汚染
        en: Nuclear, biological or chemical (NBC) contamination
    answers:
      - id: present
        label:
          ja: あり
          en: Present
        heard:
          - ja: 胴体をがれきに挟まれていた。
            en: The trunk was pinned under rubble.
          - ja: 高い足場から墜落した。
            en: Fell from high scaffolding.
          - ja: 有毒ガスが出た部屋にいた。
            en: Was in a room where toxic gas was released.
        next: consider-yellow
      - id: absent
        label:
          ja: なし
          en: Absent
        heard:
          - ja: 体幹の挟圧、爆発、墜落、異常な温度、ガス、汚染のどれもない。
            en: No trunk crush, blast, fall from a height, extreme temperature, gas or contamination.
          - ja: 胴体は挟まれず、墜落もしていない。爆発や危険な環境にもさらされていない。
            en: The trunk was not pinned, and there was no fall, blast or hazardous environment.
        next: limb-crush
        loose: true
  - id: limb-crush
    ask:
      ja: 手足が挟まれていた時間は、何時間ですか。
      en: For how many hours was any limb crushed?
    label:
      ja: 手足の挟圧時間
      en: Hours a limb was crushed
    why:
      ja: 1肢でも4時間以上挟まれていれば、黄を考えてよい。
      en: Even 1 limb crushed for 4 hours or more can justify yellow.
    cite:
      ja: 表4 第3段階
      en: Table 4, stage 3
    anytime: true
    after:
      [
        consciousness,
        breathing-rate,
        pulse-rate,
        blood-pressure,
        oxygen-saturation,
        shock,
        temperature,
        anatomy,
        burn-area,
        airway-burn,
      ]
    unit:
      ja: 時間
      en: hours
    scale: 0..8
    answers:
      - id: long
        label:
          ja: 4時間以上
          en: 4 hours or more
        range: ">=4"
        heard:
          - ja: 片脚が4時間挟まれていた。
            en: One leg was pinned for 4 hours.
          - ja: 片脚が6時間挟まれていた。
            en: One leg was pinned for 6 hours.
        next: consider-yellow
      - id: short
        label:
          ja: なし、または4時間未満
          en: None, or under 4 hours
        range: <=3
        heard:
          - ja: 手足は挟まれていない。
            en: No limb was pinned.
          - ja: 片腕が1時間挟まれていた。
            en: One arm was pinned for 1 hour.
        next: no-criterion
  - id: red
    end:
      ja: 赤：緊急治療群（第Ⅰ順位）。
      en: "Red: immediate treatment (priority I)."
    label:
      ja: 赤（緊急治療群）
      en: Red (immediate)
    outcome: red
  - id: black
    end:
      ja: 黒：救命困難群または死亡群（第Ⅳ順位）。
      en: "Black: unlikely to survive, or dead (priority IV)."
    label:
      ja: 黒（救命困難群）
      en: Black (unlikely to survive)
    outcome: black
  - id: consider-yellow
    end:
      ja: 重症の可能性があれば、軽症に見えても黄（非緊急治療群）を考えてよい。
      en: If serious harm is possible, yellow (delayed) may be considered even when the injuries look minor.
    label:
      ja: 黄を考えてよい
      en: Yellow may be considered
    cite:
      ja: 表4 第3段階
      en: Table 4, stage 3
  - id: no-criterion
    end:
      ja: 表の基準には当たらない。この場合の色は定められていない。
      en: No criterion in the table is met. It sets no colour for this case.
    label:
      ja: 該当なし（色の定めなし）
      en: None met; no colour set
    query:
      ja: 表4には、どの段階にも当たらない傷病者を黄と緑に分ける基準がありません。ここでも色は示しません。
      en: Table 4 has no rule for choosing yellow or green when no stage is met. The handbook gives no colour either.
notes:
  - id: any-one
    note:
      ja: 第1段階と第2段階は、どれか一つ当たれば赤です。同じ段階の中で調べる順序は決められていません。
      en: In stages 1 and 2, any one finding is red. No order is set within a stage.
  - id: where
    note:
      ja: そのときの状況しだいで、トリアージポストで行うこともできます。
      en: Where the scene or the casualty calls for it, this may be done at the triage post.
    cite:
      ja: 第11条1項
      en: Article 11(1)
facts:
  - id: red-breathing-rate
    label:
      ja: 赤になる呼吸数
      en: Breathing rate that is red
    value:
      ja: 9回/分以下、または30回/分以上
      en: 9/min or fewer, or 30/min or more
    step: breathing-rate
    question:
      ja: PATで、赤と赤以外を分ける呼吸数の基準はどれですか。
      en: In PAT, which are the breathing-rate limits for red?
    wrong:
      - ja: 5回/分以下、または40回/分以上
        en: 5/min or fewer, or 40/min or more
      - ja: 12回/分以下、または24回/分以上
        en: 12/min or fewer, or 24/min or more
      - ja: 9回/分以下、または36回/分以上
        en: 9/min or fewer, or 36/min or more
  - id: red-pulse-rate
    label:
      ja: 赤になる脈拍数
      en: Pulse rate that is red
    value:
      ja: 50回/分未満、または120回/分以上
      en: Under 50/min, or 120/min or more
    step: pulse-rate
    question:
      ja: PATの脈拍数の基準はどれですか。
      en: Which are the pulse-rate limits in PAT?
    wrong:
      - ja: 40回/分未満、または140回/分以上
        en: Under 40/min, or 140/min or more
      - ja: 60回/分未満、または100回/分以上
        en: Under 60/min, or 100/min or more
      - ja: 50回/分未満、または150回/分以上
        en: Under 50/min, or 150/min or more
  - id: red-blood-pressure
    label:
      ja: 赤になる収縮期血圧
      en: Systolic pressure that is red
    value:
      ja: 90 mmHg未満、または200 mmHg以上
      en: Under 90 mmHg, or 200 mmHg or more
    step: blood-pressure
    question:
      ja: PATの収縮期血圧の基準はどれですか。
      en: Which are the systolic pressure limits in PAT?
    wrong:
      - ja: 70 mmHg未満、または220 mmHg以上
        en: Under 70 mmHg, or 220 mmHg or more
      - ja: 100 mmHg未満、または180 mmHg以上
        en: Under 100 mmHg, or 180 mmHg or more
      - ja: 80 mmHg未満、または160 mmHg以上
        en: Under 80 mmHg, or 160 mmHg or more
  - id: red-oxygen-saturation
    label:
      ja: 赤になるSpO2
      en: SpO2 that is red
    value:
      ja: 90%未満
      en: Under 90%
    step: oxygen-saturation
    question:
      ja: PATのSpO2の基準はどれですか。
      en: Which is the SpO2 limit in PAT?
    wrong:
      - ja: 80%未満
        en: Under 80%
      - ja: 85%未満
        en: Under 85%
      - ja: 95%未満
        en: Under 95%
  - id: red-temperature
    label:
      ja: 赤になる体温
      en: Temperature that is red
    value:
      ja: 35℃以下
      en: 35°C or below
    step: temperature
    question:
      ja: PATの低体温の基準はどれですか。
      en: Which is the limit for hypothermia in PAT?
    wrong:
      - ja: 32℃以下
        en: 32°C or below
      - ja: 34℃以下
        en: 34°C or below
      - ja: 36℃以下
        en: 36°C or below
  - id: red-burn-area
    label:
      ja: 赤になる熱傷の範囲
      en: Burn area that is red
    value:
      ja: 15%以上
      en: 15% or more
    step: burn-area
    question:
      ja: PATの熱傷範囲の基準はどれですか。
      en: Which is the limit for burn area in PAT?
    wrong:
      - ja: 10%以上
        en: 10% or more
      - ja: 20%以上
        en: 20% or more
      - ja: 30%以上
        en: 30% or more
  - id: limb-crush-time
    label:
      ja: 黄を考える手足の挟圧時間
      en: Limb crush time for considering yellow
    value:
      ja: 4時間以上
      en: 4 hours or more
    step: limb-crush
    question:
      ja: PATが受傷機転に挙げる、手足の挟圧時間はどれですか。
      en: How long must a limb be crushed to count as a mechanism in PAT?
    wrong:
      - ja: 2時間以上
        en: 2 hours or more
      - ja: 6時間以上
        en: 6 hours or more
      - ja: 8時間以上
        en: 8 hours or more
