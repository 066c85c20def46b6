format: 1
authority: omagari-senboku
number: { ja: 表－5, en: Table 5 }
title: { ja: 災害情報記録票, en: Incident record and casualty list }
summary:
  ja: 集団災害で、指揮隊が災害の概要と傷病者を記録します。11人目からは、行を追加して続きの用紙にします。
  en: The command unit records a mass-casualty incident and each casualty. From casualty 11 on, add rows for further sheets.
cite: { ja: 表－5, en: Table 5 }
paper: landscape
sections:
  - id: incident
    label: { ja: 災害, en: Incident }
    fields:
      - { id: date, label: { ja: 発生日, en: Date }, type: date, width: 2 }
      - { id: weekday, label: { ja: 曜日, en: Day }, width: 1 }
      - { id: time, label: { ja: 発生時刻, en: Time }, note: { ja: おおよそ, en: approximate }, type: time, width: 2 }
      - { id: place, label: { ja: 発生場所, en: Place }, width: 7 }
      - id: incident-type
        label: { ja: 災害種別, en: Type of incident }
        type: many
        other: true
        options:
          - { ja: 火災, en: Fire }
          - { ja: 爆発, en: Explosion }
          - { ja: 列車事故, en: Train accident }
          - { ja: 航空機事故, en: Aircraft accident }
          - { ja: 交通事故, en: Road accident }
          - { ja: 自然災害, en: Natural disaster }
      - { id: outline, label: { ja: 災害概要, en: Outline }, type: text }
  - id: casualties
    label: { ja: 傷病者一覧表, en: Casualty list }
    rows: 10
    query:
      ja: 原典は罫線が読み取れず、氏名の列の位置と、2枚目以降の行数が分かりません。氏名を番号の次に置き、行は必要なだけ足せるようにしています。
      en: The source's ruled lines are lost, and with them the place of the name column and the number of rows from sheet 2 on. The name follows the number here, and rows can be added as needed.
    fields:
      - { id: name, label: { ja: 氏名, en: Name }, width: 2 }
      - { id: age, label: { ja: 年齢, en: Age }, width: 1 }
      - { id: sex, label: { ja: 性別, en: Sex }, width: 1 }
      - { id: address, label: { ja: 住所（電話番号）, en: Address (telephone) }, width: 4 }
      - { id: triage, label: { ja: トリアージ区分, en: Triage category }, width: 1 }
      - { id: injury, label: { ja: 受傷部位等, en: Injuries }, width: 2 }
      - { id: hospital, label: { ja: 収容医療機関, en: Receiving hospital }, width: 2 }
      - { id: transport, label: { ja: 搬送機関, en: Transported by }, width: 2 }
      - { id: remarks, label: { ja: 備考, en: Remarks }, width: 2 }
