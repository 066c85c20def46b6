format: 1
kind: flow
title:
  ja: 集団災害の出場区分
  en: Mass-casualty dispatch levels
summary:
  ja: 狭い範囲で短時間に多数の傷病者が出て、通常の出場では足りないときに、出す隊を決めます。
  en: Decides which units to send when many people are hurt in one place in a short time and an ordinary dispatch cannot cope.
cite:
  ja: 第2条・第5条・第7条、表1
  en: Articles 2, 5 and 7, Table 1
setting: scene
related: [start-triage, pat-triage]
heard:
  - ja: 国道でバスとトラックが衝突しました。
    en: A bus and a truck have collided on the main road.
  - ja: 工場で爆発があり、けが人が出ています。
    en: There has been an explosion at a factory, and people are hurt.
  - ja: 列車が脱線して、車両が傾いています。
    en: A train has derailed and a carriage is leaning over.
  - ja: 合宿所で、食事のあと次々に吐いています。
    en: People at a training camp are vomiting one after another since a meal.
steps:
  - id: casualty-count
    ask:
      ja: 傷病者は、見込みも含めて何人くらいですか。
      en: About how many casualties are there, or are expected?
    label:
      ja: 傷病者数（見込みを含む）
      en: Casualties, known or expected
    why:
      ja: 人数で出場区分が決まる。10人以上になりそうなら、見込みの段階で要綱を適用する。
      en: The count sets the level. The plan applies as soon as 10 or more are expected.
    cite:
      ja: 第2条(1)、表1
      en: Article 2(1), Table 1
    unit:
      ja: 人
      en: casualties
    scale: 1..60
    answers:
      - id: under-ten
        label:
          ja: 9人以下
          en: 9 or fewer
        range: <=9
        heard:
          - ja: 傷病者は4人で、これ以上は増えません。
            en: There are 4 casualties, and there will be no more.
          - ja: 全員を確認しました。傷病者は6人です。
            en: Everyone is accounted for. There are 6 casualties.
        next: three-crews
        loose: true
      - id: ten-or-more
        label:
          ja: 10～19人
          en: 10 to 19
        range: ">=10 <=19"
        heard:
          - ja: 傷病者はおよそ13人です。
            en: There are about 13 casualties.
          - ja: 数えたところ、手当ての必要な人が16人います。
            en: We have counted 16 people who need care.
        next: level-1
      - id: twenty-or-more
        label:
          ja: 20～29人
          en: 20 to 29
        range: ">=20 <=29"
        heard:
          - ja: 傷病者はおよそ23人です。
            en: There are about 23 casualties.
          - ja: 数えたところ、手当ての必要な人が26人います。
            en: We have counted 26 people who need care.
        next: level-2
      - id: thirty-or-more
        label:
          ja: 30人以上
          en: 30 or more
        range: ">=30"
        heard:
          - ja: 傷病者はおよそ35人です。
            en: There are about 35 casualties.
          - ja: 数えたところ、手当ての必要な人が42人います。
            en: We have counted 42 people who need care.
        next: level-3
    notes:
      - id: approximate
        note:
          ja: 人数は目安です。数え終わるのを待たず、通報や現場報告から集団災害と判断した時点で指令します。
          en: The counts are a guide. Dispatch as soon as a call or a report from the scene shows a mass-casualty incident, without waiting for a full count.
        cite:
          ja: 第5条1項
          en: Article 5(1)
      - id: boundaries
        note:
          ja: この図は、表1の人数で区分を分けています。
          en: This chart divides the levels at the counts in Table 1.
        query:
          ja: 第7条は人数に「概ね」を付け、表1は付けていません。境目に近い人数の扱いは書かれていないため、表の数字どおりに分けています。
          en: Article 7 says "about" before each count; Table 1 does not. Nothing covers a count just short of a boundary, so the handbook follows the table.
  - id: three-crews
    ask:
      ja: 救急隊を3隊以上、この現場に集める必要がありますか。
      en: Do 3 or more ambulance crews need to be concentrated on this scene?
    label:
      ja: 救急隊3隊以上が必要か
      en: 3 or more crews needed?
    why:
      ja: 傷病者が少なくても、これに当たれば要綱を適用する。
      en: If so, the plan applies even with few casualties.
    cite:
      ja: 第2条(2)
      en: Article 2(2)
    anytime: true
    answers:
      - id: needed
        label:
          ja: 必要
          en: Needed
        heard:
          - ja: 重症の人がいて、救急車が4台は要ります。
            en: Some are in a serious condition; we need at least 4 ambulances.
          - ja: 救急隊3隊を同時に出してください。
            en: Send 3 ambulance crews at once.
        next: plan-applies
      - id: not-needed
        label:
          ja: 不要
          en: Not needed
        heard:
          - ja: 軽症で、救急隊は2隊で足ります。
            en: Nobody is in a serious condition; 2 crews will do.
          - ja: 救急隊の増隊は要りません。今の1隊で対応できます。
            en: No more ambulances are needed. The 1 crew here can manage.
        next: chief-decides
        loose: true
  - id: chief-decides
    ask:
      ja: 消防長は、要綱の適用が必要と認めていますか。
      en: Has the fire chief judged that the plan is needed?
    label:
      ja: 消防長が必要と認めたか
      en: Fire chief calls for the plan?
    why:
      ja: 人数や隊数の基準に届かなくても、消防長の判断で適用できる。
      en: The fire chief can apply the plan when neither threshold is met.
    cite:
      ja: 第2条(3)
      en: Article 2(3)
    anytime: true
    answers:
      - id: ordered
        label:
          ja: 認めた
          en: "Yes"
        heard:
          - ja: 消防長から、集団災害として扱うよう指示がありました。
            en: The fire chief has ordered this handled as a mass-casualty incident.
          - ja: 消防長が要綱の適用を決めました。
            en: The fire chief has decided to apply the plan.
        next: plan-applies
      - id: not-ordered
        label:
          ja: 認めていない
          en: "No"
        heard:
          - ja: 消防長の判断は、通常の体制での対応です。
            en: The fire chief has decided on an ordinary response.
          - ja: 消防長から適用の指示は出ていません。
            en: The fire chief has given no order to apply the plan.
        next: ordinary
  - id: level-1
    end:
      ja: 第1出場を指令する。
      en: Dispatch level 1.
    label:
      ja: 第1出場
      en: Level 1
    cite:
      ja: 第7条2項(1)、表1
      en: Article 7(2)(1), Table 1
    items:
      - ja: 指揮隊 1隊
        en: "Command units: 1"
      - ja: 救急隊 3隊
        en: "Ambulance crews: 3"
      - ja: 救助隊 1隊
        en: "Rescue units: 1"
      - ja: 消防隊 1隊
        en: "Fire units: 1"
      - ja: 支援隊 1隊
        en: "Support units: 1"
      - ja: 必要なら要請：災害拠点病院医療救護班 1隊
        en: "Request if needed: disaster base hospital medical team, 1"
  - id: level-2
    end:
      ja: 第2出場を指令する。
      en: Dispatch level 2.
    label:
      ja: 第2出場
      en: Level 2
    cite:
      ja: 第7条2項(2)、表1
      en: Article 7(2)(2), Table 1
    items:
      - ja: 指揮隊 1隊
        en: "Command units: 1"
      - ja: 救急隊 4隊
        en: "Ambulance crews: 4"
      - ja: 救助隊 2隊
        en: "Rescue units: 2"
      - ja: 消防隊 2隊
        en: "Fire units: 2"
      - ja: 支援隊 2隊
        en: "Support units: 2"
      - ja: 必要なら要請：災害拠点病院医療救護班 1隊
        en: "Request if needed: disaster base hospital medical team, 1"
      - ja: 必要なら要請：秋田県DMAT 1隊
        en: "Request if needed: Akita DMAT, 1"
      - ja: 重傷者の割合が高いなど、必要ならさらに要請：日本赤十字社秋田県支部医療救護班 1隊
        en: "Also request if needed, as when many are badly hurt: Japanese Red Cross Akita medical team, 1"
    notes:
      - id: aid-station-if-needed
        note:
          ja: 重傷者の割合が高いなど、必要と判断したときは現場救護所も設けます。
          en: An aid station is also set up if judged necessary, as when many are badly hurt.
        cite:
          ja: 第9条1項
          en: Article 9(1)
  - id: level-3
    end:
      ja: 第3出場を指令する。
      en: Dispatch level 3.
    label:
      ja: 第3出場
      en: Level 3
    cite:
      ja: 第7条2項(3)、表1
      en: Article 7(2)(3), Table 1
    items:
      - ja: 指揮隊 2隊
        en: "Command units: 2"
      - ja: 救急隊 5隊
        en: "Ambulance crews: 5"
      - ja: 救助隊 2隊
        en: "Rescue units: 2"
      - ja: 消防隊 3隊
        en: "Fire units: 3"
      - ja: 支援隊 3隊
        en: "Support units: 3"
      - ja: 市町の主管部局に要請：大型搬送車（マイクロバスなど） 1台
        en: "Request from the municipality: large transport vehicle (such as a minibus), 1"
      - ja: 必要なら要請：災害拠点病院医療救護班 2隊
        en: "Request if needed: disaster base hospital medical team, 2"
      - ja: 必要なら要請：秋田県DMAT 2隊
        en: "Request if needed: Akita DMAT, 2"
      - ja: 必要なら要請：日本赤十字社秋田県支部医療救護班 1隊
        en: "Request if needed: Japanese Red Cross Akita medical team, 1"
      - ja: 必要なら要請：大曲仙北医師会医療救護班 1隊
        en: "Request if needed: Omagari-Senboku Medical Association team, 1"
      - ja: 必要なら市町の主管部局に要請：消防団 1隊
        en: "Request from the municipality if needed: volunteer fire corps, 1"
    notes:
      - id: aid-station
        note:
          ja: 現場救護所を設けます。
          en: An aid station is set up.
        cite:
          ja: 第9条1項
          en: Article 9(1)
  - id: plan-applies
    end:
      ja: 要綱を適用する。出場区分の定めはない。
      en: The plan applies. It sets no level for this case.
    label:
      ja: 要綱を適用（区分なし）
      en: Plan applies; no level set
    cite:
      ja: 第2条
      en: Article 2
    query:
      ja: 傷病者が10人に満たないまま要綱を適用する場合、どの区分で出すかは表1にありません。ここでも区分は示しません。
      en: Table 1 gives no level for an incident that comes under the plan with fewer than 10 casualties. The handbook gives none either.
  - id: ordinary
    end:
      ja: 要綱の対象外。通常の体制で出場する。
      en: The plan does not apply. Dispatch as usual.
    label:
      ja: 通常の出場
      en: Ordinary dispatch
    cite:
      ja: 第1条・第2条
      en: Articles 1 and 2
notes:
  - id: scope
    note:
      ja: 対象は、火災、爆発、列車の転覆、航空機の墜落、大きな交通事故、自然災害、危険物の流出や漏れ、建物の大規模な倒壊、テロ、武力攻撃、集団食中毒などです。
      en: The plan covers fires, explosions, overturned trains, air crashes, major road accidents, natural disasters, hazardous spills and leaks, major building collapses, terrorism, armed attack, mass food poisoning and the like.
    cite:
      ja: 第1条
      en: Article 1
  - id: nearest-crews
    note:
      ja: 救急隊は、現場に近い隊から選びます。
      en: Send the ambulance crews nearest the scene.
    cite:
      ja: 第7条2項
      en: Article 7(2)
  - id: medical-support
    note:
      ja: 医療の支援が要ると判断したとき、または現場指揮者に求められたときは、災害拠点病院などに応援を頼みます。状況に応じて特命出場も指令します。
      en: When the scene needs medical support, or the incident commander asks for it, call on the disaster base hospital and others. Order special dispatches as the incident requires.
    cite:
      ja: 第5条2項
      en: Article 5(2)
queries:
  - id: later-rule
    query:
      ja: 2014年施行の要綱ですが、第7条は2018年の警防規程を引いています。改正の記載がないため、版は施行日で示しています。
      en: The plan came into force in 2014, yet Article 7 cites operating rules of 2018. No amendment is recorded, so the handbook shows the date it came into force.
facts:
  - id: level-1-casualties
    label:
      ja: 第1出場の傷病者数
      en: Casualties for level 1
    value:
      ja: おおむね10人以上
      en: About 10 or more
    step: casualty-count
    question:
      ja: 第1出場の基準となる傷病者数は何人ですか。
      en: From how many casualties is level 1 dispatched?
    wrong:
      - ja: おおむね5人以上
        en: About 5 or more
      - ja: おおむね15人以上
        en: About 15 or more
      - ja: おおむね20人以上
        en: About 20 or more
  - id: level-2-casualties
    label:
      ja: 第2出場の傷病者数
      en: Casualties for level 2
    value:
      ja: おおむね20人以上
      en: About 20 or more
    step: casualty-count
    question:
      ja: 第2出場の基準となる傷病者数は何人ですか。
      en: From how many casualties is level 2 dispatched?
    wrong:
      - ja: おおむね10人以上
        en: About 10 or more
      - ja: おおむね15人以上
        en: About 15 or more
      - ja: おおむね30人以上
        en: About 30 or more
  - id: level-3-casualties
    label:
      ja: 第3出場の傷病者数
      en: Casualties for level 3
    value:
      ja: おおむね30人以上
      en: About 30 or more
    step: casualty-count
    question:
      ja: 第3出場の基準となる傷病者数は何人ですか。
      en: From how many casualties is level 3 dispatched?
    wrong:
      - ja: おおむね20人以上
        en: About 20 or more
      - ja: おおむね40人以上
        en: About 40 or more
      - ja: おおむね50人以上
        en: About 50 or more
  - id: level-1-ambulances
    label:
      ja: 第1出場の救急隊
      en: Ambulance crews at level 1
    value:
      ja: 3隊
      en: 3 crews
    step: level-1
    question:
      ja: 第1出場では、救急隊を何隊出しますか。
      en: How many ambulance crews go at level 1?
    wrong:
      - ja: 2隊
        en: 2 crews
      - ja: 4隊
        en: 4 crews
      - ja: 5隊
        en: 5 crews
  - id: level-2-ambulances
    label:
      ja: 第2出場の救急隊
      en: Ambulance crews at level 2
    value:
      ja: 4隊
      en: 4 crews
    step: level-2
    question:
      ja: 第2出場では、救急隊を何隊出しますか。
      en: How many ambulance crews go at level 2?
    wrong:
      - ja: 2隊
        en: 2 crews
      - ja: 3隊
        en: 3 crews
      - ja: 5隊
        en: 5 crews
  - id: level-3-ambulances
    label:
      ja: 第3出場の救急隊
      en: Ambulance crews at level 3
    value:
      ja: 5隊
      en: 5 crews
    step: level-3
    question:
      ja: 第3出場では、救急隊を何隊出しますか。
      en: How many ambulance crews go at level 3?
    wrong:
      - ja: 4隊
        en: 4 crews
      - ja: 6隊
        en: 6 crews
      - ja: 7隊
        en: 7 crews
tables:
  - id: units
    title:
      ja: 出動基準（隊数）
      en: Units by level
    cite:
      ja: 表1
      en: Table 1
    columns:
      - ja: 隊・機関
        en: Unit
      - ja: 第1出場（10人以上）
        en: Level 1 (10 or more)
      - ja: 第2出場（20人以上）
        en: Level 2 (20 or more)
      - ja: 第3出場（30人以上）
        en: Level 3 (30 or more)
      - ja: 出し方
        en: How
    rows:
      - - ja: 指揮隊
          en: Command units
        - 1
        - 1
        - 2
        - ja: 指令
          en: Dispatched
      - - ja: 救急隊
          en: Ambulance crews
        - 3
        - 4
        - 5
        - ja: 指令
          en: Dispatched
      - - ja: 救助隊
          en: Rescue units
        - 1
        - 2
        - 2
        - ja: 指令
          en: Dispatched
      - - ja: 消防隊
          en: Fire units
        - 1
        - 2
        - 3
        - ja: 指令
          en: Dispatched
      - - ja: 支援隊
          en: Support units
        - 1
        - 2
        - 3
        - ja: 指令
          en: Dispatched
      - - ja: 災害拠点病院医療救護班
          en: Disaster base hospital medical team
        - 1
        - 1
        - 2
        - ja: 必要なら要請
          en: Requested if needed
      - - ja: 秋田県DMAT
          en: Akita DMAT
        - —
        - 1
        - 2
        - ja: 必要なら要請
          en: Requested if needed
      - - ja: 日本赤十字社秋田県支部医療救護班
          en: Japanese Red Cross Akita medical team
        - —
        - 1
        - 1
        - ja: 必要なら要請（第2出場では重傷者の割合が高いときなど）
          en: Requested if needed (at level 2, as when many are badly hurt)
      - - ja: 大曲仙北医師会医療救護班
          en: Omagari-Senboku Medical Association team
        - —
        - —
        - 1
        - ja: 必要なら要請
          en: Requested if needed
      - - ja: 消防団
          en: Volunteer fire corps
        - —
        - —
        - 1
        - ja: 必要なら市町に要請
          en: Requested from the municipality if needed
      - - ja: 大型搬送車
          en: Large transport vehicle
        - —
        - —
        - 1
        - ja: 市町に要請
          en: Requested from the municipality
