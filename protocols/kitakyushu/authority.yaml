format: 1
name:
  ja: 北九州
  en: Kitakyushu
issuer:
  ja: 一般財団法人救急振興財団（委託研究）・北九州地域MC協議会
  en: Foundation for Ambulance Service Development (commissioned study) and the Kitakyushu Regional MC Council
document:
  ja: 「通信指令の機能強化—効果的な口頭指導の研究」報告書
  en: "Strengthening Dispatch: Report of a Study on Effective Telephone Instruction"
edition:
  ja: 2016年3月
  en: 2016-03
summary:
  ja: 覚知から3分間の受付手順と、18の症候別インタビュー。研究班の提案であり、症候別の部分は各消防本部が実情に合わせて変えてよいとされている。
  en: An intake for the first 3 minutes of a call, and 18 interview forms by symptom. They are a study group's proposal, and each fire department may adapt the forms to its own means.
order:
  - intake
  - choking
  - trauma
  - abdominal-pain
  - back-pain
  - chest-pain
  - palpitations
  - breathing-difficulty
  - dizziness
  - headache
  - altered-consciousness
  - seizure
  - febrile-seizure
  - paralysis
  - gi-genital-bleeding
  - nosebleed
  - burns
  - heat-illness
  - poisoning
  - collapse-next-room
  - back-pain-call
