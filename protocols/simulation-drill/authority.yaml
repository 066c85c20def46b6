format: 1
name:
  ja: シミュレーション訓練
  en: Simulation drill
issuer:
  ja: 発行者の記載なし
  en: No issuer is given
document:
  ja: シミュレーション訓練
  en: Simulation Drill
edition:
  ja: 日付の記載なし
  en: No date is given
summary:
  ja: 指令員役に想定を伏せて行う口頭指導の訓練方法と、三つの想定。原典には発行者も日付も書かれていません。地域のプロトコルと照らし合わせて使ってください。
  en: A method for drilling telephone instruction with the dispatcher kept blind to the case, and three scenarios. The document names no issuer and no date, so check it against your local protocols.
order: [choking-at-dinner, stabbing, chest-pain-street]
