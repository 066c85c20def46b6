format: 1
name:
  ja: 山形県
  en: Yamagata
issuer:
  ja: 山形県救急業務高度化推進協議会
  en: Yamagata Prefecture Council for the Advancement of Emergency Medical Services
document:
  ja: 山形県119番通報受理・口頭指導プロトコル
  en: Yamagata Prefecture Protocol for 119 Call Handling and Telephone Instruction
edition:
  ja: 2023年4月1日策定、2025年2月18日改定
  en: Adopted 2023-04-01, revised 2025-02-18
summary:
  ja: 消防庁次長通知（2022年3月31日、口頭指導の実施基準の一部改正）を受けて作られた、県の標準プロトコル。各消防本部はこれを基本に、指令体制などの実情に合わせて運用する。原典の流れ図は読み取れないため、手順のつながりと話す言葉は解説文から組み立てている。
  en: The prefecture's standard, drawn up after the Fire and Disaster Management Agency's notice of 2022-03-31 amending the national standard for telephone instruction. Each fire department takes it as the basis and fits it to its own dispatch arrangements. The source's flowcharts could not be read, so the links and the spoken lines are rebuilt from its commentary.
order: [intake, cpr, aed, choking, bleeding, burns, amputation, epipen]
