format: 1
authority: kochi
number: { ja: 様式第1号, en: Form 1 }
title: { ja: 口頭指導実施記録票, en: Telephone instruction record }
summary:
  ja: 救急隊員が事後検証を要すると判断した事案について、口頭指導をした指令員が書きます。一次検証の欄も含みます。
  en: The instructing dispatcher fills this in when the crew judges that a call needs review. It also holds the first review.
cite: { ja: 様式第1号、実施基準 4, en: "Form 1; Standard, 4" }
prints:
  - id: second-review
    label: { ja: 二次検証用, en: For the second review }
    note:
      ja: 傷病者の住所と氏名を印刷しません。
      en: The patient's address and name are not printed.
    cite: { ja: 様式第1号の注, en: Note on form 1 }
sections:
  - id: incident
    label: { ja: 事案, en: Incident }
    fields:
      - { id: date, label: { ja: 覚知年月日, en: Date of the call }, type: date, width: 3 }
      - { id: incident-type, label: { ja: 救急事故種別, en: Type of incident }, width: 3 }
      - id: place
        label: { ja: 事故発生場所, en: Place of the incident }
        width: 6
        query:
          ja: 自宅での事案では、この欄から傷病者の住所が分かります。原典が伏せるのは住所と氏名だけなので、この欄は二次検証用にも印刷し、住所欄と同じ語句だけを伏せています。
          en: For a call from home, this field gives away the patient's address. The source hides only the address and name, so the second-review print keeps this field and blacks out only words that repeat the address.
      - { id: received, label: { ja: 覚知時刻, en: Call received }, type: time, width: 2 }
      - { id: started, label: { ja: 口頭指導開始時刻, en: Instruction started }, type: time, width: 3 }
      - { id: ended, label: { ja: 口頭指導終了時刻, en: Instruction ended }, type: time, width: 3 }
      - { id: dispatched, label: { ja: 出場時刻, en: Crew dispatched }, type: time, width: 2 }
      - { id: arrived, label: { ja: 現着時刻, en: Crew on scene }, type: time, width: 2 }
      - id: doctor-car
        label: { ja: ドクターカー, en: Doctor car }
        type: one
        width: 3
        options: [{ ja: 有, en: "Yes" }, { ja: 無, en: "No" }]
        query:
          ja: 原典には、ドクターカーとドクターヘリの欄に「有」だけが残っています。「無」は補ったものです。
          en: Only "yes" survives in the source's doctor car and doctor helicopter fields. "No" has been added.
      - { id: doctor-car-time, label: { ja: ドクターカー要請時刻, en: Doctor car requested }, type: time, width: 3 }
      - id: helicopter
        label: { ja: ドクターヘリ, en: Doctor helicopter }
        type: one
        width: 3
        options: [{ ja: 有, en: "Yes" }, { ja: 無, en: "No" }]
      - { id: helicopter-time, label: { ja: ドクターヘリ要請時刻, en: Helicopter requested }, type: time, width: 3 }
      - { id: instructor, label: { ja: 口頭指導実施者の氏名, en: Name of who instructed }, width: 6 }
      - id: qualification
        label: { ja: 口頭指導実施者の資格, en: Their qualification }
        width: 6
        query:
          ja: 原典の欄には「救急救命士」とだけあり、記入例か選択肢かが分かりません。実施基準 3(3) はほかの資格も認めているので、自由に書く欄にしています。
          en: The source shows only "paramedic", which may be an example or an option. Standard 3(3) allows other qualifications too, so this is a field to write in.
  - id: patient
    label: { ja: 傷病者, en: Patient }
    fields:
      - { id: patient-address, label: { ja: 傷病者住所, en: Patient's address }, width: 9, left-out-of: [second-review] }
      - { id: sex, label: { ja: 性別, en: Sex }, width: 3 }
      - { id: patient-name, label: { ja: 傷病者氏名, en: Patient's name }, width: 9, left-out-of: [second-review] }
      - { id: age, label: { ja: 年齢, en: Age }, unit: { ja: 歳, en: years }, width: 3 }
  - id: instruction
    label: { ja: 口頭指導, en: Instruction }
    fields:
      - { id: request, label: { ja: 救急要請の概要, en: Outline of the request }, type: text }
      - id: topics
        label: { ja: 指導項目, en: Topic }
        type: many
        options:
          - { ja: 心肺蘇生法, en: CPR }
          - { ja: 気道異物除去法, en: Choking }
          - { ja: 止血法, en: Bleeding }
          - { ja: 熱傷手当, en: Burns }
          - { ja: 指趾切断手当, en: Severed finger or toe }
          - { ja: AED取扱法, en: AED }
          - { ja: 痙攣, en: Seizure }
          - { ja: エピペン, en: EpiPen }
          - { ja: 刺咬傷処置, en: Bites and stings }
          - { ja: 中毒・誤飲, en: Poisoning }
        query:
          ja: エピペンは記録票にありますが、実施基準の項目にも手順にも単独のものはありません。記録票のとおり載せています。
          en: The form lists EpiPen, but the standard has neither a topic nor a sheet for it. It is kept as on the form.
      - id: instructed
        label: { ja: 口頭指導内容, en: What was instructed }
        type: many
        other: true
        options:
          - { ja: 意識の確認, en: Checking consciousness }
          - { ja: 呼吸の確認, en: Checking breathing }
          - { ja: 気道確保, en: Opening the airway }
          - { ja: 胸骨圧迫, en: Chest compressions }
          - { ja: 被覆, en: Covering }
          - { ja: 人工呼吸, en: Rescue breaths }
          - { ja: 止血, en: Bleeding control }
          - { ja: 異物除去, en: Removing an object }
          - { ja: 保温, en: Keeping warm }
          - { ja: 冷却, en: Cooling }
          - { ja: 体位管理, en: Positioning }
      - id: result
        label: { ja: 指導結果, en: Result }
        note: { ja: 実施者が実際にした処置のあらまし, en: An outline of what the first-aider did }
        type: text
      - id: stopped
        label: { ja: 口頭指導中止理由, en: Reason for stopping }
        type: many
        other: true
        options:
          - { ja: 症状が悪化すると判断した, en: It would make the patient worse }
          - { ja: 実施者が手当をできる状況にない, en: The first-aider was in no position to act }
          - { ja: 感染のおそれがある, en: Risk of infection }
        query:
          ja: 感染のおそれは記録票にありますが、実施基準 3(2) の中止の条件にはありません。記録票のとおり載せています。
          en: The form gives risk of infection as a reason, but Standard 3(2) does not. It is kept as on the form.
      - { id: remarks, label: { ja: 備考, en: Remarks } }
  - id: first-review
    label: { ja: 一次検証, en: First review }
    fields:
      - { id: reviewer, label: { ja: 検証者の氏名, en: Reviewer's name }, width: 8 }
      - { id: review-date, label: { ja: 検証年月日, en: Date of review }, type: date, width: 4 }
      - id: call-taking
        label: { ja: 受信状況, en: Taking the call }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: assessment
        label: { ja: 状況評価, en: Assessment }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: content
        label: { ja: 指導内容, en: Instruction given }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: call-time
        label: { ja: 受信時間, en: Call-taking time }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
        query:
          ja: 原典は「受診時間」ですが、通報の受信を評価する欄なので「受信時間」の誤記と読みました。
          en: The source reads "time of medical consultation", which sounds the same in Japanese. The column rates the call, so it is read as a misprint.
      - id: doctor-liaison
        label: { ja: ドクターカー・ドクヘリ連携, en: Doctor car or helicopter }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - id: other-aspect
        label: { ja: その他, en: Other }
        type: one
        width: 2
        options: [{ ja: 優れている, en: Excellent }, { ja: 適切, en: Appropriate }, { ja: 要検討, en: Needs attention }]
      - { id: comments, label: { ja: コメント, en: Comments }, type: text }
queries:
  - id: layout
    query:
      ja: 原典は罫線が読み取れないため、欄の並びとまとめ方は復元です。正式に提出する前に、所属で使っている様式と見比べてください。
      en: The source's ruled lines are lost, so the order and grouping of the fields are a reconstruction. Compare it with your department's form before submitting it.
