format: 1
moves:
  - id: duration
    ask:
      ja: 始まってから、どのくらいたちますか。
      en: How long ago did it start?
    same: [forms#duration, seizure#how-long]
    reply:
      ja: 時計は見ていませんが、そんなに前ではないです。
      en: I didn't look at the clock, but it wasn't long ago.
    wordings:
      - 始まってから、どのくらいたちますか。
      - How long ago did it start?
      - いつからですか
      - 何分前から痛いですか
      - 何時ごろから症状がありますか
      - When did it begin?
      - How long has it been going on?
  - id: pain-site
    same: [forms#pain-site]
    wordings:
      - どこが、どんなふうに痛みますか。
      - Where is the pain, and what is it like?
      - 痛い場所はどこですか
      - どんな痛みですか
      - Where does it hurt?
      - Describe the pain
  - id: first-time
    anytime: true
    ask:
      ja: こういう症状は、初めてですか。
      en: Is this the first time it has happened?
    wordings:
      - 前にも同じような痛みがありましたか
      - 以前にもこんなことは
      - Has he had this pain before?
      - Ever had anything like this?
  - id: history
    ask:
      ja: 持病や、かかりつけの病院はありますか。
      en: Are there any medical conditions, or a regular doctor?
    same: [forms#medical-history]
    wordings:
      - 既往歴を教えてください
      - 何か病気で通院していますか
      - 今までに大きな病気は
      - What is his medical history?
      - Any illnesses or health problems?
  - id: heart-history
    same: [forms#heart-history]
    wordings:
      - 心臓の病気はありますか。
      - Is there any heart disease?
      - 狭心症や心筋梗塞と言われたことは
      - Has he had angina or a heart attack?
      - Any heart problems?
  - id: medicines
    anytime: true
    ask:
      ja: 何か薬を使っていますか。
      en: Are any medicines being taken?
    wordings:
      - 普段飲んでいる薬はありますか
      - ニトロは使いましたか
      - 薬は飲みましたか
      - What medication is he on?
      - Has he used his nitroglycerin?
      - Did she take any tablets for it?
  - id: colour
    same: [forms#pale, bleeding#shock-signs]
    wordings:
      - 顔色は悪いですか。
      - Is the face a bad colour?
      - 顔は青白くないですか
      - 唇が紫になっていませんか
      - 顔色はどうですか
      - Does he look pale?
      - Is she turning blue?
  - id: cold-sweat
    same: [forms#cold-sweat]
    wordings:
      - 冷や汗をかいていますか。
      - Is there a cold sweat?
      - 汗でじっとりしていますか
      - Is he clammy or sweating?
  - id: breathless
    same: [forms#breathless]
    wordings:
      - 息苦しさはありますか。
      - Is there any shortness of breath?
      - 呼吸が苦しそうですか
      - 息切れしていますか
      - Is he having trouble breathing?
  - id: still-seizing
    same: [all#still-seizing]
    wordings:
      - けいれんは、今も続いていますか。
      - Is the seizure still going on?
      - 発作は止まりましたか
      - まだ震えていますか
      - Is he still fitting?
      - Has the shaking stopped?
