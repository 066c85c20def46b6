format: 1
name:
  ja: 大曲仙北
  en: Omagari-Senboku
issuer:
  ja: 大曲仙北広域市町村圏組合消防本部
  en: Omagari-Senboku Regional Fire Department
document:
  ja: 集団災害等救急業務に関する要綱
  en: Guidelines for Ambulance Operations in Mass-Casualty Incidents
edition:
  ja: 2014年8月1日施行
  en: In force 2014-08-01
summary:
  ja: 多数の傷病者が一度に出たときの計画。出場区分、現場の組織、STARTとPATによるトリアージ、搬送の順位を定めています。
  en: "The plan for many casualties at once: dispatch levels, organising the scene, triage by START and PAT, and the order of transport."
order: [mass-casualty, start-triage, pat-triage]
